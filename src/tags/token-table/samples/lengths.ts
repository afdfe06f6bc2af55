import parseValue, { type Node } from 'postcss-value-parser';

/** A number, and how many lengths were multiplied to make it. */
type Quantity = [amount: number, lengths: number];

const unknown: Quantity = [NaN, 0];
const pixelsIn: Record<string, number> = { px: 1, dp: 1, sp: 1, rem: 16, pt: 4 / 3 };

/** The parser leaves `2*1rem` as one word. */
const piecesOf = (nodes: Node[]): Array<Node | string> =>
  nodes.flatMap((node): Array<Node | string> => {
    if (node.type === 'space' || node.type === 'comment') return [];
    return node.type === 'function' ? [node] : node.value.split(/([*/])/).filter(Boolean);
  });

function quantityOf(piece: Node | string | undefined, em: number): Quantity {
  if (typeof piece === 'string') {
    const { number, unit = '' } = parseValue.unit(piece) || {};
    const scale = unit.toLowerCase() === 'em' ? em : pixelsIn[unit.toLowerCase()];
    return unit ? [Number(number) * Number(scale), 1] : [Number(number), 0];
  }
  if (piece?.type !== 'function') return unknown;
  const lists: Array<Array<Node | string>> = [[]];
  for (const one of piecesOf(piece.nodes)) {
    if (one === ',') lists.push([]);
    else lists.at(-1)!.push(one);
  }
  const values = lists.map((list) => sumOf(list, em));
  const amounts = values.map(([amount]) => amount);
  const [a = NaN, b = NaN, c = NaN] = amounts;
  const results = new Map([
    ['', a],
    ['calc', a],
    ['min', Math.min(...amounts)],
    ['max', Math.max(...amounts)],
    ['clamp', Math.max(a, Math.min(b, c))],
    ['round', Math.round(a / b) * b],
  ]);
  return [results.get(piece.value.toLowerCase()) ?? NaN, values[0]![1]];
}

function sumOf(pieces: Array<Node | string>, em: number): Quantity {
  const terms = [quantityOf(pieces[0], em)];
  for (let at = 1; at < pieces.length; at += 2) {
    const [amount, lengths] = quantityOf(pieces[at + 1], em);
    const last = terms.at(-1)!;
    if (pieces[at] === '*') terms.splice(-1, 1, [last[0] * amount, last[1] + lengths]);
    else if (pieces[at] === '/') terms.splice(-1, 1, [last[0] / amount, last[1] - lengths]);
    else if (pieces[at] === '+') terms.push([amount, lengths]);
    else if (pieces[at] === '-') terms.push([-amount, lengths]);
    else return unknown;
  }
  const [, lengths] = terms[0]!;
  if (terms.some((term) => term[1] !== lengths)) return unknown;
  return [terms.reduce((sum, [amount]) => sum + amount, 0), lengths];
}

function measure(text: string, em: number): Quantity | undefined {
  if (text.length > 1000) return undefined;
  const [amount, lengths] = sumOf(piecesOf(parseValue(text).nodes), em);
  return Number.isFinite(amount) ? [amount, lengths] : undefined;
}

/** A length in pixels, with `calc()` worked out. Nothing for one that depends on the window. */
export function pixelsOf(text: string, em = 16): number | undefined {
  const [amount, lengths] = measure(text, em) ?? [];
  return lengths === 1 || amount === 0 ? amount : undefined;
}

/** A value with no unit. */
export function numberOf(text: string): number | undefined {
  const [amount, lengths] = measure(text, 16) ?? [];
  return lengths === 0 ? amount : undefined;
}

/** The parts of a value that spaces keep apart. */
export const partsOf = (text: string): string[] =>
  parseValue(text)
    .nodes.filter(({ type }) => type !== 'space' && type !== 'comment')
    .map((node) => parseValue.stringify(node).trim());
