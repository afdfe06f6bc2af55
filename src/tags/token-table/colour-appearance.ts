import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { contrastRatio, hexOf, over, type Paint } from './colours.ts';
import type { Appearance } from './token-model.ts';
import { cssNameOf, verdict } from './token-roles.ts';

/** The colours of one theme. */
export interface Palette {
  /** Takes a token's name or a colour. */
  colourOf(text: string): Paint | undefined;
  /** The token that this one is meant to stand on. */
  partnerOf(name: string): string | undefined;
  /** The token for the page's background. */
  background: string | undefined;
}

/** A token's swatch and contrast ratios, if it is a colour. */
export function colourAppearance(
  name: string,
  { colourOf, partnerOf, background }: Palette,
  base?: string,
): Pick<Appearance, 'swatch' | 'contrasts'> {
  const paint = colourOf(name);
  if (!paint) return { contrasts: [] };
  const named = partnerOf(name) ?? (base || background);
  const below = background ? colourOf(background) : undefined;
  const grounds = (named ? [named] : ['white', 'black']).flatMap((against) => {
    // A token may itself be named "white".
    let ground = colourOf(named ?? (against === 'white' ? '#fff' : '#000'));
    if (ground && ground.alpha < 1) ground = below?.alpha === 1 ? over(ground, below) : undefined;
    return ground ? [{ against, ground }] : [];
  });
  return {
    swatch: { colour: hexOf(paint), background: grounds[0] && hexOf(grounds[0].ground) },
    contrasts: grounds
      .filter(({ against }) => against !== name)
      .map(({ against, ground }) => {
        const ratio = contrastRatio(paint, ground);
        return { ratio, against, verdict: verdict(cssNameOf(name), ratio) };
      }),
  };
}

/** A shadow is drawn on its own theme's background, whichever theme the reader has. */
export function canvasOf({ background, colourOf }: Palette, theme: string): string {
  const paint = background ? colourOf(background) : undefined;
  return paint?.alpha === 1 ? hexOf(paint) : /dark/i.test(theme) ? '#303036' : '#ffffff';
}

export function rejectNonColour(against: string, palettes: Palette[], names: string[]): void {
  if (palettes.some(({ colourOf }) => colourOf(against))) return;
  throw new AuthorError(
    `against="${against}" is neither a colour nor a token that holds one.`,
    suggest(against, names.filter(palettes[0]!.colourOf)) || 'Give a colour, such as "#ffffff".',
  );
}
