import { escape } from 'html-escaper';
import { fill, formOf } from './fill.ts';
import type { PlaceholderOf, WordKey, Words } from './word-model.ts';

/** A list is joined with the language's "and". */
type Value = string | number | string[];

type ValuesOf<Key extends WordKey> = [PlaceholderOf<Key>] extends [never]
  ? []
  : [values: Record<PlaceholderOf<Key>, Value>];

function join(
  words: Words,
  items: string[],
  lastJoint: 'listAnd' | 'listOr',
  escapeText = (text: string) => text,
): string {
  return items.reduce((first, last, at) => {
    const joint = words[at === items.length - 1 ? lastJoint : 'listComma'];
    return at === 0 ? last : fill(escapeText(formOf(joint, 1)), { first, last });
  }, '');
}

/** Such as "a, b or c". Like a value of `sayWith`, each item is markup already. */
export const anyOf = (
  words: Words,
  items: string[],
  escapeText?: (text: string) => string,
): string => join(words, items, 'listOr', escapeText);

/** Such as "a, b and c". */
export const allOf = (words: Words, items: string[]): string => join(words, items, 'listAnd');

export type Say = <Key extends WordKey>(words: Words, key: Key, ...values: ValuesOf<Key>) => string;

/** Makes a `say` for a markup language. The text is escaped, and the values are markup already. */
export function sayWith(escapeText: (text: string) => string): Say {
  return (words, key, ...[given]) => {
    const phrase = words[key];
    const values = Object.fromEntries(
      Object.entries<Value>(given ?? {}).map(([name, value]) => [
        name,
        Array.isArray(value) ? join(words, value, 'listAnd', escapeText) : value,
      ]),
    );
    return fill(escapeText(formOf(phrase, Number(values.count))), values);
  };
}

/** One of the site's texts, as plain text. */
export const say = sayWith((text) => text);

/** One of the site's texts, as HTML. The values are HTML, so escape any that are text. */
export const sayHtml = sayWith(escape);
