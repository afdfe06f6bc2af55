import { suggest } from '../errors/suggest.ts';
import { isObject } from '../files/read-json.ts';
import { en } from './languages/en.ts';
import type { WordKey } from './word-model.ts';

export interface WordFault {
  /** The key, and then the plural form, if the fault is in one. */
  path: string[];
  problem: string;
  remedy: string;
}

/** Ours, and those of other tools, which would be shown to readers as typed. */
const placeholderLike = /\$?\{+[^{}]*\}*|\}|%(\d\$)?[sd]\b/g;

function checkText(path: string[], text: unknown, english: string): WordFault[] {
  const name = `words.${path.join('.')}`;
  if (typeof text !== 'string' || !text.trim()) {
    const problem = `The option "${name}" cannot be ${JSON.stringify(text)}.`;
    return [{ path, problem, remedy: `Give a text in quotes. In English it is "${english}".` }];
  }
  const known: string[] = english.match(placeholderLike) ?? [];
  const wrong = text.match(placeholderLike)?.find((one) => !known.includes(one));
  if (!wrong) return [];
  const advice = known.length > 0 ? suggest(wrong, known) : 'Remove it, as this text has none.';
  const problem = `The option "${name}" has an unknown placeholder, ${wrong}.`;
  return [{ path, problem, remedy: `${advice} In English it is "${english}".` }];
}

function checkForms(key: string, forms: object, english: string, lang: string): WordFault[] {
  const categories: string[] = new Intl.PluralRules([lang, 'en']).resolvedOptions()
    .pluralCategories;
  const faults = Object.entries(forms).flatMap(([form, text]) =>
    categories.includes(form)
      ? checkText([key, form], text, english)
      : {
          path: [key, form],
          problem: `The option "words.${key}" has a plural form, "${form}", that the language "${lang}" does not have.`,
          remedy: suggest(form, categories),
        },
  );
  if (faults.length > 0 || 'other' in forms) return faults;
  const problem = `The option "words.${key}" has no "other" form.`;
  return [{ path: [key], problem, remedy: `Add one. In English it is "${english}".` }];
}

/** What is wrong with some words in the language `lang`. A text may leave a placeholder out. */
export function checkWords(words: object, lang: string): WordFault[] {
  return Object.entries(words).flatMap(([key, text]) => {
    if (!Object.hasOwn(en, key)) {
      // People often write the text that they see in place of its key.
      const shown = Object.entries(en).find(([, english]) => english === key)?.[0];
      const remedy = `${suggest(shown ?? key, Object.keys(en))} The manual's page on languages lists the keys.`;
      return { path: [key], problem: `The option "words" has no key "${key}".`, remedy };
    }
    if (text === undefined) return [];
    const english = en[key as WordKey];
    if (typeof english === 'string') return checkText([key], text, english);
    return isObject(text)
      ? checkForms(key, text, english.other, lang)
      : checkText([key], text, english.other);
  });
}
