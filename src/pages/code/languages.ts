import type { BundledLanguage } from 'shiki';
import { bundledLanguages } from 'shiki/langs';

const plainLanguages = ['', 'text', 'txt', 'plain', 'plaintext', 'none', 'ansi'];

/** Names that Prism, Pygments and GitHub use, for which Shiki has another. */
const aliases = new Map([
  ['markup', 'html'],
  ['svg', 'xml'],
  ['py3', 'python'],
  ['python3', 'python'],
  ['pycon', 'python'],
  ['pycon3', 'python'],
  ['shell-session', 'shellsession'],
  ['sh-session', 'shellsession'],
  ['env', 'dotenv'],
  ['golang', 'go'],
  ['patch', 'diff'],
  ['objectivec', 'objective-c'],
]);

const isBundled = (language: string): language is BundledLanguage =>
  Object.hasOwn(bundledLanguages, language);

/** VitePress ends a name with `-vue` to have its templates filled in. */
export function grammarOf(language: string): BundledLanguage | undefined {
  return [language, aliases.get(language) ?? language.replace(/-vue$/, '')].find(isBundled);
}

export const isKnownLanguage = (language: string): boolean =>
  Boolean(grammarOf(language)) || plainLanguages.includes(language);

export const isMarkdown = (language: string): boolean => /^(md|mdx|markdown)$/.test(language);
