import { isAlias, isMap, isNode, isScalar, type Document, type Node } from 'yaml';
import { AuthorError, type Place } from '../base/errors/author-error.ts';
import { withNumberSign } from '../base/files/typed-yaml.ts';
import type { Page } from './page-model.ts';

export type PageSettings = Partial<
  Omit<Page, 'path' | 'movedFrom' | 'parent' | 'source' | 'faults'>
>;

const strictKeys = ['title', 'description', 'order', 'group', 'landing'];
export const settingKeys = [
  ...strictKeys,
  ...'draft slug picture unlisted sidebar sidebar_position sidebar_label'.split(' '),
];

interface Kind<Value> {
  expected: (key: string) => string;
  convert: (typed: string) => Value | undefined;
}

const text: Kind<string> = {
  expected: (key) => `text in quotes, such as ${key}: "Forms"`,
  convert: (typed) => typed.replace(/\s+/g, ' '),
};
const number: Kind<number> = {
  expected: (key) => `a number, such as ${key}: 2`,
  convert: (typed) => (Number.isFinite(Number(typed)) ? Number(typed) : undefined),
};
const flag: Kind<boolean> = {
  expected: () => 'true or false',
  convert: (typed) =>
    /^(true|yes|on|1)$/i.test(typed) ? true : /^(false|no|off|0)$/i.test(typed) ? false : undefined,
};

/** What a page's frontmatter sets, by Vitrine's keys or by those of Docusaurus and Starlight. */
export function readSettings(
  document: Document,
  placeAt: (offset?: number) => Place,
): PageSettings {
  const ignored: AuthorError[] = [];

  function nodeAt(keys: string[]): Node | undefined {
    let node: unknown = document.contents;
    for (const key of keys) {
      if (!isMap(node)) return undefined;
      node =
        node.get(key, true) ??
        node.items.find((pair) => String(pair.key).toLowerCase() === key)?.value;
      if (isAlias(node)) node = node.resolve(document);
    }
    return isNode(node) ? node : undefined;
  }

  function setting<Value>(name: string, kind: Kind<Value>): Value | undefined {
    const keys = name.split('.');
    const node = nodeAt(keys);
    if (!node || (isScalar(node) && node.value === null)) return undefined;
    // The text as typed: `title: 1.10` is not the number 1.1.
    const typed = isScalar(node)
      ? (kind === text ? withNumberSign(node) : node.source)?.trim()
      : undefined;
    if (typed === '') return undefined;
    const value = typed === undefined ? undefined : kind.convert(typed);
    if (value !== undefined) return value;
    // Another tool may give one of the other keys a meaning of its own.
    const isStrict = strictKeys.includes(name) && document.has(name);
    const error = new AuthorError(
      `The frontmatter's "${name}" has a value of the wrong kind${isStrict ? '' : ', and is ignored'}.`,
      `Write ${kind.expected(keys.at(-1)!)}, or remove the line.`,
      placeAt(node.range?.[0]),
    );
    if (isStrict) throw error;
    ignored.push(error);
    return undefined;
  }

  function picture(): Page['picture'] {
    const name = setting('picture', text);
    if (name === undefined || /^true$/i.test(name)) return undefined;
    if (/^(false|no|off|none)$/i.test(name)) return false;
    return { name, line: placeAt(nodeAt(['picture'])!.range?.[0]).line };
  }

  const slug = setting('slug', text);
  return {
    title: setting('title', text),
    description: setting('description', text) ?? setting('hero.tagline', text),
    group: setting('group', text),
    order:
      setting('order', number) ??
      setting('sidebar_position', number) ??
      setting('sidebar.order', number),
    label: setting('sidebar_label', text) ?? setting('sidebar.label', text),
    hidden: setting('sidebar.hidden', flag),
    unlisted: setting('unlisted', flag),
    landing: setting('landing', flag),
    draft: setting('draft', flag),
    picture: picture(),
    slug:
      slug === undefined
        ? undefined
        : { text: slug, line: placeAt(nodeAt(['slug'])!.range?.[0]).line },
    ignored,
  };
}
