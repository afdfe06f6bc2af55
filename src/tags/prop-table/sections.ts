import type { Api, Member, MemberList } from '../../api/api-model.ts';
import { nounsOf, type Nouns } from '../../api/member-nouns.ts';
import { inlineCode, sayMarkdown } from '../../base/markdown-text.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { Releases } from '../../history/releases-of.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import { deprecationReason } from '../release-notes.ts';

export interface Row extends Member, Releases {
  id: string;
  /** For an attribute's property, which has no row, and can be searched for by its own name. */
  propertyId: string | undefined;
  descriptionHtml: string;
  deprecatedHtml: string | undefined;
}

/** One table. */
export interface Section {
  noun: Nouns[0];
  caption: Nouns[1];
  /** A column that would be empty is left out, except from props. */
  hasTypes: boolean;
  hasDefaults: boolean;
  rows: Row[];
}

/** An id holds the `part`, so that an event and a slot of one name stay apart. */
const lists = [
  { list: 'props', part: '' },
  { list: 'classes', part: 'class' },
  { list: 'attributes', part: 'attribute' },
  { list: 'events', part: 'event' },
  { list: 'slots', part: 'slot' },
  { list: 'methods', part: 'method' },
  { list: 'cssParts', part: 'part' },
  { list: 'cssVariables', part: 'variable' },
  { list: 'cssStates', part: 'state' },
] as const;

/** Markup is how an element is used, so its attributes come first. */
const elementLists = [lists[2], { list: 'props', part: 'property' } as const, ...lists.slice(3)];

function withBindingNote(member: Member, words: Words): Member {
  if (!member.binding) return member;
  const note = sayMarkdown(words, 'bindWith', { directive: inlineCode(member.binding) });
  return { ...member, description: [member.description, note].filter(Boolean).join('\n\n') };
}

/** A table for each of an API's lists that is not empty. */
export function sectionsOf(
  api: Api,
  idPrefix: string,
  words: Words,
  releasesOf: (list: MemberList, name: string) => Releases = () => ({}),
): Section[] {
  const ids = new Set<string>();
  const idOf = (part: string, name: string): string => {
    const wanted = [idPrefix, part, name || 'default']
      .filter(Boolean)
      .join('-')
      .replace(/[^\p{L}\p{N}_-]+/gu, '-');
    let id = wanted;
    for (let count = 2; ids.has(id); count += 1) id = `${wanted}-${count}`;
    ids.add(id);
    return id;
  };
  const paired = new Set(api.attributes?.map(({ property }) => property));

  return (api.kind === 'element' ? elementLists : lists).flatMap(({ list, part }) => {
    const isProps = list === 'props';
    const rows = (api[list] ?? [])
      .filter(({ name }) => !isProps || !paired.has(name))
      .map((member) => withBindingNote(member, words))
      .map((member) => ({
        ...member,
        ...releasesOf(list, member.name),
        id: idOf(part, member.name),
        propertyId: member.property && idOf('property', member.property),
        descriptionHtml: renderComment(member.description),
        deprecatedHtml:
          member.deprecated && renderComment(deprecationReason(member.deprecated, words)),
      }));
    const [noun, caption] = nounsOf(api.kind, list);
    const hasTypes = isProps || rows.some(({ type }) => type);
    const hasDefaults = isProps || rows.some(({ defaultValue }) => defaultValue);
    return rows.length > 0 ? { noun, caption, hasTypes, hasDefaults, rows } : [];
  });
}
