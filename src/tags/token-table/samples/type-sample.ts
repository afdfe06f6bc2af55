import { splitArguments } from '../css-functions.ts';
import { numberOf, partsOf, pixelsOf } from './lengths.ts';
import { room, within, type Sample } from './sample-model.ts';

/** Each as it is written, if it is. */
export interface TypeParts {
  fontFamily?: string | undefined;
  fontSize?: string | undefined;
  fontWeight?: string | undefined;
  fontStyle?: string | undefined;
  letterSpacing?: string | undefined;
  lineHeight?: string | undefined;
}

const weights: Array<[RegExp, number]> = [
  [/^(thin|hairline)$/, 100],
  [/^(extra|ultra)light$/, 200],
  [/^light$/, 300],
  [/^(normal|regular|book)$/, 400],
  [/^medium$/, 500],
  [/^(semi|demi)bold$/, 600],
  [/^bold$/, 700],
  [/^(extra|ultra)bold$/, 800],
  [/^(black|heavy)$/, 900],
  [/^(extra|ultra)black$/, 950],
];

function weightOf(text: string): number | undefined {
  const number = numberOf(text);
  if (number !== undefined) return number >= 1 && number <= 1000 ? number : undefined;
  const word = text.toLowerCase().replace(/italic|[\s-]/g, '');
  return weights.find(([pattern]) => pattern.test(word))?.[1];
}

/** Nothing unless each entry is a plain name. */
function familyOf(text: string): string | undefined {
  const names = splitArguments(text).map((name) => name.replace(/^(['"])(.*)\1$/, '$2'));
  if (!names.every((name) => /^[\p{L}\p{N} ._-]{1,80}$/u.test(name))) return undefined;
  if (/^([\d.]|(inherit|initial|unset|revert|none|normal)$)/.test(text)) return undefined;
  // A generic family is one only without quotes.
  return names.map((name) => (/^-?[a-z][a-z-]*$/i.test(name) ? name : `'${name}'`)).join(', ');
}

/** A length, or a share of the font's size. */
function relativeTo(size: number, text = ''): number | undefined {
  return /^-?[\d.]+%$/.test(text) ? (parseFloat(text) * size) / 100 : pixelsOf(text, size);
}

/** Nothing if no part can be drawn. */
export function typeSample(parts: TypeParts): Sample | undefined {
  const {
    fontFamily = '',
    fontSize = '',
    fontWeight = '',
    fontStyle = '',
    lineHeight = '',
  } = parts;
  const given = relativeTo(16, fontSize) ?? numberOf(fontSize);
  if (fontSize && !(given! > 0)) return undefined;
  const size = given ?? (lineHeight ? 16 : 24);
  const factor = numberOf(lineHeight);
  // Design tools give a line height as a bare number of pixels.
  const leading =
    factor === undefined ? relativeTo(size, lineHeight) : factor * (factor > 4 ? 1 : size);
  const tracking = relativeTo(size, parts.letterSpacing) ?? numberOf(parts.letterSpacing ?? '');
  const [family, weight] = [familyOf(fontFamily), weightOf(fontWeight)];
  if ([given, leading, tracking, family, weight].every((one) => one === undefined))
    return undefined;

  // Two lines show a line height, but would leave a whole style little room.
  const shownLeading = given === undefined ? leading : undefined;
  const scale = Math.min(1, room.height / (size + Math.max(0, shownLeading ?? 0)));
  return {
    kind: 'type',
    isScaled: scale < 1,
    size: within(size * scale, 0, room.height),
    family,
    weight,
    isItalic: /italic/i.test(fontStyle + fontWeight),
    letterSpacing: tracking && within(tracking * scale, -room.height, room.height),
    lineHeight: shownLeading && within(shownLeading * scale, 0, room.height),
  };
}

/** The parts of CSS's `font` shorthand, such as `600 1rem/1.5 Inter, sans-serif`. */
export function readShorthand(text: string): TypeParts | undefined {
  const parts = partsOf(text);
  const at = parts.findIndex((part) => pixelsOf(part));
  const familyAt = at + (parts[at + 1] === '/' ? 3 : 1);
  const fontFamily = parts.slice(familyAt).join(' ');
  if (at < 0 || !familyOf(fontFamily)) return undefined;
  const before = parts.slice(0, at);
  return {
    fontFamily,
    fontSize: parts[at],
    fontWeight: before.findLast(weightOf),
    fontStyle: before.join(' '),
  };
}
