import { isObject, type JsonObject } from '../../../base/files/read-json.ts';
import { hexOf, paintOf } from '../colours.ts';

const rounded = (number: number): string => String(Number(number.toFixed(5)));

/** Gives a colour this opacity, in place of its own. */
export function withAlpha(colour: string, alpha: number): string {
  const paint = paintOf(colour);
  if (!paint || !(alpha >= 0 && alpha <= 1) || alpha === paint.alpha) return colour;
  return alpha === 1
    ? hexOf({ ...paint, alpha })
    : `rgb(${paint.channels.join(' ')} / ${rounded(alpha)})`;
}

function colourText({
  colorSpace,
  components,
  channels,
  alpha = 1,
  hex,
}: JsonObject): string | undefined {
  // Drafts of the format had `channels`.
  const numbers = components ?? channels;
  if (!Array.isArray(numbers))
    return typeof hex === 'string' ? withAlpha(hex, Number(alpha)) : undefined;
  const space = String(colorSpace);
  if (space === 'srgb' && numbers.length === 3 && numbers.every((one) => one >= 0 && one <= 1)) {
    return withAlpha(hexOf({ channels: numbers.map((one) => one * 255), alpha: 1 }), Number(alpha));
  }
  const inside = numbers
    .map(
      (one, at) => toCss(one) + (/^(hsl|hwb)$/.test(space) && at > 0 && one !== 'none' ? '%' : ''),
    )
    .concat(alpha === 1 ? [] : `/ ${toCss(alpha)}`)
    .join(' ');
  return /^(hsl|hwb|(ok)?l(ab|ch))$/.test(space)
    ? `${space}(${inside})`
    : `color(${space} ${inside})`;
}

/** Figma and Tokens Studio give lengths as bare numbers of pixels. */
const lengthText = (value: unknown = 0): string => toCss(value).replace(/^-?(?!0$)[\d.]+$/, '$&px');

function shadowText(shadow: JsonObject): string {
  const { offsetX, offsetY, x, y, blur, spread, color, alpha, inset, type } = shadow;
  return [
    ...(inset === true || type === 'innerShadow' ? ['inset'] : []),
    ...[offsetX ?? x, offsetY ?? y, blur, spread].map((one) => lengthText(one)),
    withAlpha(toCss(color), Number(alpha)),
  ].join(' ');
}

const familyText = (value: unknown): string =>
  Array.isArray(value)
    ? value
        .flat()
        .map((one) => toCss(one).replace(/^[^'",]*[^\w'",-][^'",]*$/, '"$&"'))
        .join(', ')
    : toCss(value);

/** A composite that CSS has no one value for, with a line for each part. */
const partsText = (value: JsonObject): string =>
  Object.entries(value)
    .map(([key, one]) => `${key}: ${toCss(one, key).replaceAll('\n', ' ')}`)
    .join(';\n');

function objectText(value: JsonObject): string {
  const has = (...keys: string[]): boolean => keys.every((key) => key in value);
  if (has('value', 'unit')) return toCss(value.value) + toCss(value.unit);
  if (has('colorSpace') || has('hex')) return colourText(value) ?? partsText(value);
  if (has('color') && (has('offsetY') || has('y'))) return shadowText(value);
  if (has('color', 'position') && typeof value.position === 'number') {
    return `${toCss(value.color)} ${rounded(Math.min(1, Math.max(0, value.position)) * 100)}%`;
  }
  if (has('color', 'width') && typeof value.style === 'string') {
    return `${lengthText(value.width)} ${value.style} ${toCss(value.color)}`;
  }
  if (has('duration', 'timingFunction')) {
    const timing = toCss(value.timingFunction, 'cubicBezier');
    return `${toCss(value.duration)} ${timing} ${toCss(value.delay)}`.trim();
  }
  return partsText(value);
}

/** Writes a value as CSS would. It goes by the value's shape, as many files give no type. */
export function toCss(value: unknown, type?: string): string {
  if (typeof value === 'number') return rounded(value);
  if (isObject(value)) return objectText(value);
  if (typeof value === 'string') {
    // Tokens Studio gives an alias an opacity in this way.
    const [, hex, alpha] = /^rgba\(\s*(#\w+)\s*,\s*([\d.]+)\s*\)$/.exec(value) ?? [];
    return hex ? withAlpha(hex, Number(alpha)) : value;
  }
  if (!Array.isArray(value)) return value === undefined ? '' : String(value);
  if (type === 'fontFamily') return familyText(value);
  const list = value.map((one) => toCss(one)).join(', ');
  return type === 'cubicBezier' ? `cubic-bezier(${list})` : list;
}
