import type { Phrase } from './word-model.ts';

/** Puts values in a text's placeholders. What a value holds is never read as a placeholder. */
export const fill = (text: string, values: Record<string, unknown>): string =>
  text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));

/** They are slow to make, and every page's sidebar may need them. */
const pluralRules: Record<string, Intl.PluralRules> = {};

/** The form of a phrase that goes with `count`. */
export function formOf({ lang, text }: Phrase, count: number): string {
  if (typeof text === 'string') return text;
  return text[(pluralRules[lang] ??= new Intl.PluralRules(lang)).select(count)] ?? text.other;
}
