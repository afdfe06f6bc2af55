import type { Phrase } from './word-model.ts';

/** Puts values in a text's placeholders. What a value holds is never read as a placeholder. */
export const fill = (text: string, values: Record<string, unknown>): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

/** The form of a phrase that goes with `count`. */
export const formOf = ({ lang, text }: Phrase, count: number): string =>
  typeof text === 'string' ? text : (text[new Intl.PluralRules(lang).select(count)] ?? text.other);
