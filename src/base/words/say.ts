import { escape } from 'html-escaper';
import { fill, formOf } from './fill.ts';
import { formatLocale } from './language.ts';
import type { PlaceholderOf, WordKey, Words } from './word-model.ts';

/** A list is joined with the language's "and". */
type Value = string | number | string[];

type ValuesOf<Key extends WordKey> = [PlaceholderOf<Key>] extends [never]
  ? []
  : [values: Record<PlaceholderOf<Key>, Value>];

export const listIn = (lang: string, items: string[], type?: Intl.ListFormatType): string =>
  new Intl.ListFormat(formatLocale(lang), { type }).format(items);

/** Makes a `say` for a markup language. The text is escaped, and the values are markup already. */
export function sayWith(
  escapeText: (text: string) => string,
): <Key extends WordKey>(words: Words, key: Key, ...values: ValuesOf<Key>) => string {
  return (words, key, ...[given]) => {
    const phrase = words[key];
    const values = Object.fromEntries(
      Object.entries<Value>(given ?? {}).map(([name, value]) => [
        name,
        Array.isArray(value) ? listIn(phrase.lang, value) : value,
      ]),
    );
    return fill(escapeText(formOf(phrase, Number(values.count))), values);
  };
}

/** One of the site's texts, as plain text. */
export const say = sayWith((text) => text);

/** One of the site's texts, as HTML. The values are HTML, so escape any that are text. */
export const sayHtml = sayWith(escape);
