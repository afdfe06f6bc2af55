import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Field, PlaygroundRequest, PlaygroundSupport } from '../playground-support.ts';
import type { Version } from '../version.ts';
import { isValidEffect, type Effect, type Rule } from './effects.ts';
import { findHtmlTags } from './find-tags.ts';
import { controlledMembers, effectOnElement, findElement } from './playground-elements.ts';
import type { Plan } from './playground.client.ts';
import { impliedProp, valueInMarkup, type Subject } from './read-values.ts';

interface Attributes {
  /** By prop: its effect, or its effect for each value. `on` selects another element than `target`. */
  html?: Record<string, Effect>;
  /** Selects the element of the example that the effects change. */
  target?: string;
}

const defaultTarget = ':not(style, script, link)';

/** The tag's attributes. A custom element is its own target. */
function settingsOf({ attributes, tagNames = [] }: PlaygroundRequest): Required<Attributes> {
  const { html = {}, target = tagNames[0] ?? defaultTarget }: Attributes = attributes;
  return { html, target };
}

/** Selects the component at `index`, if it is a custom element. */
function selectorOf(request: PlaygroundRequest, index: number): string | undefined {
  const tagName = request.tagNames?.[index];
  return tagName && index === 0 ? settingsOf(request).target : tagName;
}

/** Parts what is written for a prop into the selector of its element, and its effect. */
function readEffect(written: Effect, target: string): { on: string; effect: Effect } {
  if (typeof written !== 'object') return { on: target, effect: written };
  const { on = target, ...byValue } = written;
  return { on, effect: byValue.any ?? byValue };
}

/** Each prop that has an effect, with its element in the example. */
function effectsOf(
  { code, name }: Version,
  attributes: Attributes,
): Array<{ prop: string; effect: Effect; subject: Subject }> {
  const { html = {}, target = defaultTarget } = attributes;
  return Object.entries(html).map(([prop, written]) => {
    const { on, effect } = readEffect(written, target);
    for (const one of typeof effect === 'object' ? Object.values(effect) : [effect]) {
      if (isValidEffect(one)) continue;
      throw new AuthorError(
        `The HTML effect of "${prop}" is not understood: ${JSON.stringify(one)}.`,
        `Write ".class", "[attribute]", '[attribute="value"]' or "text".`,
      );
    }
    return { prop, effect, subject: { slot: findHtmlTags(code, [on], name)[0]!, code } };
  });
}

/** `selectors` lists the elements that the fields change. More are added as they are met. */
function ruleOf({ prop: name, control }: Field, written: Effect, selectors: string[]): Rule {
  const { on, effect } = readEffect(written, selectors[0]!);
  const values = control.kind === 'choice' ? control.options.map(String) : ['true', 'false'];
  const unknown = Object.keys(typeof effect === 'object' ? effect : {}).find(
    (value) => !values.includes(value),
  );
  if (unknown !== undefined) {
    throw new AuthorError(
      `The prop "${name}" has no value "${unknown}".`,
      suggest(unknown, values),
    );
  }
  if (!selectors.includes(on)) selectors.push(on);
  return { tag: selectors.indexOf(on), effect };
}

export const playground: PlaygroundSupport = {
  attributes: ['html', 'target'],
  client: packagePath('src/frameworks/html/playground.client.ts'),
  mentioned: ({ html = {} }: Attributes) => Object.keys(html),
  implied: (version, attributes) =>
    effectsOf(version, attributes).map(({ prop, effect, subject }) =>
      impliedProp(prop, effect, subject),
    ),
  elementProps(version, request, api, index) {
    const own = controlledMembers(api, findElement(version, selectorOf(request, index)!));
    const written = index === 0 ? effectsOf(version, settingsOf(request)) : [];
    return [
      ...written.map(({ prop, effect, subject }) => {
        const known = own.find(({ name, control }) => name === prop && control);
        return known && typeof effect === 'string' ? known : impliedProp(prop, effect, subject);
      }),
      // An effect on the text takes the place of the usual control for it.
      ...own.filter(({ name }) =>
        written.every(
          ({ prop, effect }) =>
            prop !== name && (effect !== 'text' || effectOnElement(name) !== 'text'),
        ),
      ),
    ];
  },
  given(version, request, propLists) {
    const effects = effectsOf(version, settingsOf(request));
    return propLists.map((props, index) => {
      const selector = selectorOf(request, index);
      const element = selector && { slot: findElement(version, selector), code: version.code };
      const values = props.flatMap(({ name, control }) => {
        const written =
          element && index > 0 ? undefined : effects.find(({ prop }) => prop === name);
        const subject = written?.subject ?? element;
        if (!control || !subject) return [];
        const value = valueInMarkup(subject, written?.effect ?? effectOnElement(name), control);
        // An attribute that is absent is not one that the example sets.
        return written || value !== false ? [[name, value]] : [];
      });
      return Object.fromEntries(values);
    });
  },
  plan(version, fields, request) {
    const { code, name, markup } = version;
    const { html, target } = settingsOf(request);
    // Reports an effect that is not understood.
    effectsOf(version, { html, target });
    const effectOf = ({ label, prop, component }: Field): Effect | undefined => {
      const on = selectorOf(request, component);
      return html[label] ?? (on ? { on, any: effectOnElement(prop) } : undefined);
    };
    const selectors = [target];
    const mapped = fields.filter(effectOf);
    const rules = Object.fromEntries(
      mapped.map((field) => [field.key, ruleOf(field, effectOf(field)!, selectors)]),
    );
    const snippet = findHtmlTags(code, selectors, name);
    // Two selectors may find one element, which must be rewritten once.
    for (const rule of Object.values(rules)) {
      rule.tag = snippet.findIndex(({ start }) => start === snippet[rule.tag]!.start);
    }
    for (const { key, label } of mapped) {
      const { tag, effect } = rules[key]!;
      if (effect !== 'text' || snippet[tag]!.text) continue;
      throw new AuthorError(
        `"${label}" sets the text of "${selectors[tag]}", which does not hold text alone.`,
        `Select an element that does: ${label}: { on: 'selector', any: 'text' }.`,
      );
    }
    const markupText = markup!.served;
    const plan: Plan = {
      rules,
      snippet,
      markup: findHtmlTags(markupText, selectors, name),
      markupText,
    };
    return { plan, unsupported: fields.filter((field) => !mapped.includes(field)) };
  },
};
