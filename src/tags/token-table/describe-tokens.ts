import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { say } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import { canvasOf, colourAppearance, rejectNonColour, type Palette } from './colour-appearance.ts';
import { paintOf } from './colours.ts';
import { schemes } from './declaration-scope.ts';
import type { Whereabouts } from '../../base/modules/find-file.ts';
import { readDefinitions, type Definition } from './read-definitions.ts';
import { sampleOfToken } from './samples/choose-sample.ts';
import type { Table, TokenRequest } from './token-model.ts';
import { pageBackground, partnersOf } from './token-roles.ts';
import { TokenValues } from './token-values.ts';

const colourOf = (values: TokenValues, text: string): ReturnType<typeof paintOf> =>
  paintOf(text.startsWith('--') ? values.resolved(text) : values.substitute(text));

const namesOf = (definitions: Definition[]): string[] =>
  [...new Set(definitions.map(({ name }) => name))].filter((name) => !/^--_|\*/.test(name));

/** Makes a table from a stylesheet's custom properties. */
export function describeTokens(
  site: Whereabouts,
  page: string,
  request: TokenRequest,
  words: Words,
): Table {
  const { from, prefix = '', tokens, against, themes } = request;
  if (themes !== undefined) {
    throw new AuthorError(
      '`themes` is for design tokens in a JSON file.',
      "Remove it. A stylesheet's light and dark values are found without it.",
    );
  }
  const own = readDefinitions(site, from, page);
  const all = [...(tokens ? readDefinitions(site, tokens, page) : []), ...own];
  const values = schemes.map((scheme) => new TokenValues(all, scheme));
  const names = namesOf(own);
  const authors = namesOf(own.filter(({ isTailwinds }) => !isTailwinds));
  const chosen = prefix
    .trim()
    .split(/\s+/)
    .flatMap((start) => {
      const matches = (name: string): boolean => name.startsWith(start);
      // A prefix that only Tailwind's tokens have asks for those.
      return (authors.some(matches) ? authors : names).filter(matches);
    });
  const shown = [...new Set([...authors, ...names])].filter((name) => chosen.includes(name));

  if (shown.length === 0) {
    throw new AuthorError(
      `"${from}" has no custom property${prefix && ` that starts with "${prefix}"`}.`,
      suggest(prefix, names) || 'Name a stylesheet that declares some.',
    );
  }

  const background = pageBackground(all.filter(({ name }) => colourOf(values[0]!, name)));
  const palettes = values.map((scheme): Palette => ({
    colourOf: (text) => colourOf(scheme, text),
    partnerOf: (name) => partnersOf(name).find((other) => scheme.written(other)),
    background,
  }));
  if (against) rejectNonColour(against, palettes, [...new Set(all.map(({ name }) => name))]);

  return {
    themes: schemes.map((scheme, at) => ({
      label: say(words, `${scheme}Column`),
      canvas: canvasOf(palettes[at]!, scheme),
    })),
    rows: shown.map((name) => ({
      name,
      description: own.find((one) => one.name === name && one.description)?.description ?? '',
      written: [...new Set(values.flatMap((scheme) => scheme.written(name) ?? []))],
      values: values.map((scheme, at) => {
        const value = scheme.resolved(name);
        const sample = value === undefined ? undefined : sampleOfToken(name, value);
        return { value, sample, ...colourAppearance(name, palettes[at]!, against) };
      }),
    })),
  };
}
