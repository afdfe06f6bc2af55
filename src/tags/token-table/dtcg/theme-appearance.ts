import { collectFault } from '../../../base/errors/author-error.ts';
import { colourAppearance, type Palette } from '../colour-appearance.ts';
import { paintOf, type Paint } from '../colours.ts';
import { sampleOfToken } from '../samples/choose-sample.ts';
import type { Appearance } from '../token-model.ts';
import { cssNameOf, pageBackground, partnersOf } from '../token-roles.ts';
import type { Theme } from './theme.ts';
import { toCss } from './value-text.ts';

/** A theme's colours. A token that is not in the table may be broken, and is then no colour. */
export function paletteOf(theme: Theme): Palette {
  const names = new Map([...theme.tokens.keys()].map((name) => [cssNameOf(name), name]));
  function colourOf(text: string): Paint | undefined {
    const name = text.replace(/^\{(.*)\}$/, '$1');
    if (!theme.tokens.has(name)) return paintOf(text);
    const { value, type = '' } = collectFault([], () => theme.resolve(name)) ?? {};
    // A font's weight may be "black".
    return /^font|^text$/.test(type) ? undefined : paintOf(toCss(value));
  }
  const colours = [...names].filter(([, name]) => colourOf(name));
  const background = pageBackground(colours.map(([name]) => ({ name, subject: '' })));
  return {
    colourOf,
    partnerOf: (name) =>
      partnersOf(cssNameOf(name))
        .map((one) => names.get(one))
        .find(Boolean),
    background: background && names.get(background),
  };
}

export function appearanceIn(
  theme: Theme,
  palette: Palette,
  name: string,
  against?: string,
): Appearance {
  const resolved = theme.resolve(name);
  if (!resolved) return { value: undefined, contrasts: [] };
  const { value, type, chain, uses } = resolved;
  return {
    value: toCss(value, type),
    ...(chain.length > 0 && { chain }),
    ...(uses.length > 0 && { uses }),
    ...colourAppearance(name, palette, against),
    sample: sampleOfToken(name, toCss(value, type), { type, value }),
  };
}
