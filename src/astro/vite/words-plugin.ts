import { hash } from 'node:crypto';
import type { Plugin } from 'vite';
import type { Settings } from '../../base/options/settings.ts';
import { en } from '../../base/words/languages/en.ts';
import type { WordKey } from '../../base/words/word-model.ts';

const moduleName = 'virtual:vitrine/words';

/**
 * Gives scripts the site's words. Each importer gets a module of its own, so that the bundler keeps
 * only the words that it uses, in its own chunk.
 */
export function wordsPlugin({ words, options }: Settings): Plugin {
  const exports = Object.entries(words).map(([key, phrase]) => {
    const isPlural = typeof en[key as WordKey] !== 'string';
    return `export const ${key} = ${JSON.stringify(isPlural ? phrase : phrase.text)};`;
  });
  exports.push(`export const siteLanguage = ${JSON.stringify(options.lang)};`);
  return {
    name: 'vitrine:words',
    enforce: 'pre',
    resolveId: {
      filter: { id: new RegExp(`^${moduleName}$`) },
      handler: (_, importer = '') => `\0${moduleName}/${hash('sha1', importer)}`,
    },
    load: { filter: { id: new RegExp(`^\0${moduleName}/`) }, handler: () => exports.join('\n') },
  };
}
