import { en } from './languages/en.ts';
import type { Translation, WordKey, Words } from './word-model.ts';

/** By language, or by language and script. */
export const translations: Record<string, Translation> = { en };

function translationFor(lang: string): Translation | undefined {
  const { language, script } = new Intl.Locale(lang).maximize();
  return translations[`${language}-${script}`] ?? translations[language];
}

/** The author's own words, then those shipped for the language, then English. */
export function wordsFor(lang: string, own: Partial<Translation> = {}): Words {
  const translation = translationFor(lang);
  const phrases = (Object.keys(en) as WordKey[]).map((key) => {
    const text = own[key] ?? translation?.[key];
    return [key, text ? { lang, text } : { lang: 'en', text: en[key] }];
  });
  return Object.fromEntries(phrases);
}
