import { remembered } from '../remembered.ts';

const rightToLeftScripts = 'Adlm Arab Aran Hebr Mand Mend Nkoo Rohg Samr Syrc Thaa Yezi'.split(' ');

/** The script that a language is written in, such as `Hant` for `zh-TW`. */
export const scriptOf = remembered(
  (lang: string): string => new Intl.Locale(lang).maximize().script ?? '',
);

/** By script, as `az-Arab` and `az` differ. `getTextInfo` ignores the script in some versions of Node. */
export const directionOf = (lang: string): 'ltr' | 'rtl' =>
  rightToLeftScripts.includes(scriptOf(lang)) ? 'rtl' : 'ltr';

/**
 * The locales for dates. Plain English is British, as the site's own words are, and is also
 * what an unknown language gets, whatever the locale of the machine that builds the site.
 */
export const formatLocale = (lang: string): string[] =>
  lang === 'en' ? ['en-GB'] : [lang, 'en-GB'];
