import { hexOf, paintOf } from '../colours.ts';
import { replaceCalls, splitArguments } from '../css-functions.ts';
import { numberOf, partsOf, pixelsOf } from './lengths.ts';
import { room, within, type Sample, type ShadowLayer } from './sample-model.ts';

const mostLayers = 12;

/** Themes often work out a shadow's opacity, as in `calc(1 * 4% + 8%)`. */
const withSumsDone = (colour: string): string | undefined =>
  replaceCalls(colour, 'calc', ([sum = '']) => {
    const result = numberOf(sum.replaceAll('%', ''));
    return result === undefined ? undefined : `${result}${sum.includes('%') ? '%' : ''}`;
  });

function layerOf(text: string, needsColour: boolean): ShadowLayer | undefined {
  const parts = partsOf(text);
  const lengths = parts.flatMap((part) => pixelsOf(part) ?? []);
  const others = parts.filter((part) => part !== 'inset' && pixelsOf(part) === undefined);
  const paint = paintOf(withSumsDone(others[0] ?? (needsColour ? '' : 'black')));
  if (!paint || others.length > 1 || lengths.length < 2 || lengths.length > 4) return undefined;
  const [x = 0, y = 0, blur = 0, spread = 0] = lengths;
  return { x, y, blur, spread, colour: hexOf(paint), isInset: parts.includes('inset') };
}

/** `needsColour` tells a shadow from a padding such as `4px 8px`, where the name does not. */
export function shadowSample(text: string, needsColour: boolean): Sample | undefined {
  const written = splitArguments(text);
  if (written.length > mostLayers) return undefined;
  const layers = written.flatMap((one) => layerOf(one, needsColour) ?? []);
  if (layers.length < written.length) return undefined;
  // Little of a blur is seen beyond half its radius.
  const reach = Math.max(
    ...layers.map(
      ({ x, y, blur, spread }) => Math.max(Math.abs(x), Math.abs(y)) + blur / 2 + spread,
    ),
  );
  const scale = room.shadow / Math.max(room.shadow, reach);
  const scaled = (length: number): number => within(length * scale, -room.width, room.width);
  return {
    kind: 'shadow',
    isScaled: scale < 1,
    layers: layers.map(({ x, y, blur, spread, ...rest }) => ({
      ...rest,
      x: scaled(x),
      y: scaled(y),
      blur: scaled(Math.max(0, blur)),
      spread: scaled(spread),
    })),
  };
}
