import type { BundledLanguage, Highlighter, LanguageRegistration, ThemeInput } from 'shiki';
import { bundledLanguages } from 'shiki/langs';
import { remembered } from '../../base/remembered.ts';
import { grammarOf } from './languages.ts';

const highlighters = new Map<string, Promise<Highlighter>>();

const loadShiki = remembered(() => Promise.all([import('shiki'), import('shiki/core')]));

const affectsOthers = remembered(async (language: BundledLanguage) => {
  const grammars: LanguageRegistration[] = (await bundledLanguages[language]()).default;
  return grammars.some(({ embeddedLangsLazy, injectTo }) => embeddedLangsLazy?.length || injectTo);
});

/**
 * Some grammars, such as Markdown's and Vue's, colour embedded code only in languages that happen
 * to be loaded, and some change the grammars of others. Each of those gets a highlighter with just
 * the languages that its code names, so that no block's colours depend on what came before it.
 */
export async function highlighterFor(
  code: string,
  language: BundledLanguage,
  theme: ThemeInput,
): Promise<Highlighter> {
  const [{ createHighlighter }, { guessEmbeddedLanguages }] = await loadShiki();
  const standsApart = await affectsOthers(language);
  const embedded = standsApart ? guessEmbeddedLanguages(code, language) : [];
  const langs = standsApart
    ? [...new Set([language, ...embedded.flatMap((name) => grammarOf(name) ?? [])])].sort()
    : [];

  const key = langs.join();
  if (!highlighters.has(key)) {
    highlighters.set(key, createHighlighter({ themes: [theme], langs, warnings: false }));
  }
  const highlighter = await highlighters.get(key)!;
  if (!highlighter.getLoadedLanguages().includes(language))
    await highlighter.loadLanguage(language);
  return highlighter;
}
