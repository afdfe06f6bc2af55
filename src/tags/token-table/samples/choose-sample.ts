import { isObject } from '../../../base/files/read-json.ts';
import { paintOf } from '../colours.ts';
import { toCss } from '../dtcg/value-text.ts';
import { cssNameOf } from '../token-roles.ts';
import { numberOf, pixelsOf } from './lengths.ts';
import { room, within, type Sample } from './sample-model.ts';
import { shadowSample } from './shadow-sample.ts';
import { readShorthand, typeSample } from './type-sample.ts';

const word = (choices: string): RegExp => new RegExp(`-(${choices})(?=-|\\d|$)`);

/** The format has one type for all lengths, and CSS has none, so a name says what one is for. */
const names = {
  lineHeight: word('line-?heights?|leading|lh'),
  letterSpacing: word('letter-?spacing|tracking'),
  fontWeight: word('(font)?weights?'),
  fontFamily: word('(font)?famil(y|ies)|typeface|font-?stack'),
  fontSize: word('font-?sizes?|text-size'),
  radius: word('(border)?radi(us|i)|round(ed|ing)?|corners?'),
  spacing: word('spac(e|er|es|ing)|gap|gutter|padding|margin|inset|indent|offset|to'),
  box: word('width|height|border|stroke|thickness|icon'),
  type: word('text|fonts?|type|typography|typescale|heading'),
  shadow: word('shadows?|elevation'),
  unmeasured: word('index|opacity|ratio|multiplier|factor|count|columns'),
};

function radiusSample(text: string, pixels: number | undefined): Sample | undefined {
  const isSquare = /^[\d.]+%$/.test(text);
  const radius = isSquare ? (parseFloat(text) * room.height) / 100 : pixels;
  const isEndless = /^calc\(\s*infinity\s*\*\s*1px\s*\)$/.test(text);
  if (!isEndless && !(radius! >= 0)) return undefined;
  // A browser too makes a pill of any radius that the box is too small for.
  return { kind: 'radius', radius: within(radius ?? Infinity, 0, room.height / 2), isSquare };
}

function lengthSample(pixels: number | undefined, isSpacing: boolean): Sample | undefined {
  const isScaled = Math.abs(pixels ?? 0) > room.width;
  // Full bars beside a list of breakpoints would say nothing.
  if (pixels === undefined || (isScaled && !isSpacing)) return undefined;
  return { kind: 'length', width: within(Math.abs(pixels), 0, room.width), isScaled };
}

/** `designToken` is given for a token from a JSON file. */
export function sampleOfToken(
  tokenName: string,
  text: string,
  designToken?: { type: string | undefined; value: unknown },
): Sample | undefined {
  // A custom property's name may be in camel case too.
  const name = cssNameOf(tokenName.replace(/^--/, ''));
  const { type = '', value } = designToken ?? {};
  if (isObject(value) && ('fontSize' in value || 'fontFamily' in value)) {
    const parts = Object.entries(value).map(([key, one]) => [key, toCss(one, key)]);
    return typeSample(Object.fromEntries(parts));
  }
  // The type comes first, and then the name.
  const role = [cssNameOf(type), name]
    .map((one) => Object.entries(names).find(([, pattern]) => pattern.test(one))?.[0])
    .find(Boolean);
  if (role === 'fontWeight' && pixelsOf(text) === undefined)
    return typeSample({ fontWeight: text });
  if (/^(color|duration|cubicBezier|boolean|opacity)$/.test(type) || paintOf(text))
    return undefined;

  const shadow = shadowSample(text, !names.shadow.test(name));
  if (shadow) return shadow;
  if (
    role === 'lineHeight' ||
    role === 'letterSpacing' ||
    role === 'fontFamily' ||
    role === 'fontSize'
  ) {
    return typeSample({ [role]: text });
  }
  const isBare = designToken && !names.unmeasured.test(name);
  const pixels = pixelsOf(text) ?? (isBare ? numberOf(text) : undefined);
  if (role === 'radius') return radiusSample(text, pixels);
  if (role === 'type') {
    // A small bare number is a ratio.
    if (pixels && (pixelsOf(text) || pixels >= 8)) return typeSample({ fontSize: `${pixels}px` });
    const isFamily =
      /-fonts?(-|$)/.test(name) &&
      !word('style|variant|features?|variation|smoothing|stretch').test(name);
    return typeSample(readShorthand(text) ?? (isFamily ? { fontFamily: text } : {}));
  }
  const isLength =
    role === 'spacing' || /^(dimension|sizing)$/.test(type) || numberOf(text) === undefined;
  return isLength ? lengthSample(pixels, role === 'spacing') : undefined;
}
