import type { Place } from '../../../base/errors/author-error.ts';
import type { ApiRequest } from '../../api-model.ts';
import type { ReaderSite } from '../../api-reader.ts';
import { keyOf, nouns, type Entry, type TaggedList } from '../entry.ts';
import { readStyleComments } from '../stylesheet-docs.ts';
import { VanillaSources } from '../vanilla-sources.ts';
import { codeOf, readComponent, type Code, type Component } from './component-code.ts';
import { isVague, kebabCase, mayBeSame, type NameUse } from './name-use.ts';
import { usesInScripts } from './script-uses.ts';
import { isStandard } from './standard-names.ts';
import { usesInStylesheet } from './stylesheet-uses.ts';

/** A name that a component's code has and its comments lack, or the reverse. */
export interface Drift {
  component: string;
  kind: 'undocumented' | 'unused';
  list: TaggedList;
  name: string;
  /** HTML, ARIA or the DOM defines it, so it may well need no row, or no code. */
  isStandard: boolean;
  place: Place;
  problem: string;
  remedy: string;
}

const tags: Record<TaggedList, string> = {
  classes: '@cssclass',
  attributes: '@attr',
  events: '@fires',
  cssVariables: '@cssprop',
};

const covers = ({ list, member }: Entry, use: NameUse): boolean =>
  list === use.list && !isVague(use.name) && mayBeSame(member.name, use.name);

function usesIn({ checker, scripts, sheets }: Code, root: string): NameUse[] {
  const inScripts = checker ? usesInScripts(checker, scripts, root) : [];
  return [...inScripts, ...sheets.flatMap(usesInStylesheet)];
}

function undocumented(component: Component, uses: NameUse[], own: Entry[], all: Entry[]): Drift[] {
  // A token table can list CSS variables instead.
  const listsVariables = component.entries.some(({ list }) => list === 'cssVariables');
  const missing = uses.filter((use) => {
    if (!use.needsDocs || isVague(use.name)) return false;
    if (use.list === 'cssVariables' && !listsVariables) return false;
    // What `disabled` does to another component says nothing of this one.
    const entries = isStandard(use.list, use.name) ? own : all;
    return !entries.some((entry) => covers(entry, use));
  });
  return [...Map.groupBy(missing, ({ list, name }) => keyOf(list, name)).values()].map(([use]) => {
    const { list, name, place } = use!;
    return {
      component: component.name,
      kind: 'undocumented',
      list,
      name,
      isStandard: isStandard(list, name),
      place,
      problem: `${component.name} ${list === 'events' ? 'dispatches' : 'uses'} the ${nouns[list]} "${name}", which is not documented.`,
      remedy: `Add "${tags[list]} ${name} - …" to its doc comment, with {@internal} if it is not for users.`,
    };
  });
}

function unused(component: Component, uses: NameUse[]): Drift[] {
  // Many libraries read each option from a data attribute, in a loop.
  const readsAnyData = uses.some(({ name }) => name === 'data-*');
  const setsOption = ({ list, member: { name } }: Entry): boolean =>
    list === 'attributes' &&
    readsAnyData &&
    component.options.some(
      (one) => name.startsWith('data-') && name.endsWith(`-${kebabCase(one)}`),
    );
  return component.entries
    .filter((entry) => !uses.some((use) => covers(entry, use)) && !setsOption(entry))
    .map(({ list, member: { name }, place }) => ({
      component: component.name,
      kind: 'unused',
      list,
      name,
      isStandard: isStandard(list, name),
      place,
      problem: `${component.name} documents the ${nouns[list]} "${name}", which its code does not ${list === 'events' ? 'dispatch' : 'use'}.`,
      remedy: 'Correct the name, or remove it from the comment.',
    }));
}

/**
 * Compares the tags of vanilla components with their scripts and stylesheets, in both directions.
 * Pass all of a site's components together, as one may use what another documents. A component
 * with no tags is passed over, and so is one that is installed or has only type declarations.
 */
export function findDrift(requests: ApiRequest[], site: Omit<ReaderSite, 'follow'>): Drift[] {
  const sources = new VanillaSources(site);
  const read = requests.map((request) => readComponent(request, sources, site));
  const components = [...new Map(read.map((one) => [`${one.home} ${one.name}`, one])).values()];
  const compared = components
    .filter(
      ({ entries, home }) => entries.length > 0 && !/\/node_modules\/|\.d\.[cm]?ts$/.test(home),
    )
    .map((component) => {
      const code = codeOf(component, components, sources, site);
      const inSheets = readStyleComments(code.sheets).flatMap(({ entries }) => entries);
      return { component, uses: usesIn(code, site.root), own: [...component.entries, ...inSheets] };
    });
  const all = compared.flatMap(({ own }) => own);
  return compared.flatMap(({ component, uses, own }) => [
    ...undocumented(component, uses, own, all),
    ...unused(component, uses),
  ]);
}
