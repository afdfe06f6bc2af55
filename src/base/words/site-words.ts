import { ar } from './languages/ar.ts';
import { de } from './languages/de.ts';
import { en } from './languages/en.ts';
import { es } from './languages/es.ts';
import { fr } from './languages/fr.ts';
import { ja } from './languages/ja.ts';
import { zhHans } from './languages/zh-hans.ts';
import { zhHant } from './languages/zh-hant.ts';
import type { Translation, WordKey, Words } from './word-model.ts';

/** By language, or by language and script. */
export const translations: Record<string, Translation> = {
  ar,
  de,
  en,
  es,
  fr,
  ja,
  'zh-Hans': zhHans,
  'zh-Hant': zhHant,
};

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
