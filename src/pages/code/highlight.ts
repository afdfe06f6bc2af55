import { escape } from 'html-escaper';
import type { BundledLanguage } from 'shiki';
import type { BuildCache } from '../../base/build-cache.ts';
import { highlighterFor } from './highlighters.ts';
import { grammarOf } from './languages.ts';

/** Tokens get classes, not inline colours: smaller pages, themes in CSS, and a strict CSP. */
const scopesByClass = {
  comment: ['comment', 'punctuation.definition.comment', 'markup.quote'],
  keyword: ['keyword', 'storage', 'variable.language', 'markup.heading', 'markup.deleted'],
  string: ['string', 'punctuation.definition.string', 'markup.inline.raw', 'markup.inserted'],
  tag: ['entity.name.tag', 'support.class.component', 'entity.name.function', 'support.function'],
  name: ['entity.other.attribute-name', 'support.type', 'entity.name.type', 'support.class'],
  value: ['constant', 'support.constant', 'keyword.other.unit'],
  plain: ['keyword.operator', 'meta.template.expression', 'string.unquoted.plain.out.yaml'],
};

// Shiki matches scopes to colours, so each class stands in as one.
const colourOf = (name: string): string => `#00000${Object.keys(scopesByClass).indexOf(name)}`;
const classByColour = new Map(Object.keys(scopesByClass).map((name) => [colourOf(name), name]));
classByColour.delete(colourOf('plain'));

const theme = {
  name: 'vitrine',
  fg: colourOf('plain'),
  bg: '#ffffff',
  settings: Object.entries(scopesByClass).map(([name, scope]) => ({
    scope,
    settings: { foreground: colourOf(name) },
  })),
};

async function tokenise(code: string, language: BundledLanguage): Promise<string[]> {
  const shiki = await highlighterFor(code, language, theme);
  // No time limit: a busy machine must not change the output.
  const lines = shiki.codeToTokensBase(code, {
    lang: language,
    theme,
    tokenizeTimeLimit: 0,
    tokenizeMaxLineLength: 2000,
  });
  return lines.map((tokens) =>
    tokens
      .map(({ content, color = '' }) => {
        const name = classByColour.get(color);
        return name ? `<span class="vt-${name}">${escape(content)}</span>` : escape(content);
      })
      .join(''),
  );
}

/** One string of HTML for each line of `code`. */
export async function highlightLines(
  code: string,
  language: string,
  cache: BuildCache,
): Promise<string[]> {
  const grammar = grammarOf(language);
  if (!grammar) return code.split('\n').map(escape);
  return cache.remember(['code', grammar, code], () => tokenise(code, grammar));
}
