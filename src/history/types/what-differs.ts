import { alternativesOf, valueOf } from './flatten.ts';
import { isSameShape } from './keeps-working.ts';
import { partsOf, type Field, type Shape } from './parse-shape.ts';

type Texts = [from: string, to: string];

const longestWhole = 60;

const fieldText = ({ name, isOptional }: Field, value: string): string =>
  `${name}${isOptional ? '?' : ''}: ${value}`;

function fieldsThatDiffer(olds: Field[], nexts: Field[], depth: number): Texts {
  const texts: [string[], string[]] = [[], []];
  for (const name of new Set([...olds, ...nexts].map((field) => field.name))) {
    const pair = [olds, nexts].map((fields) => fields.find((field) => field.name === name));
    const [old, next] = pair;
    const isSame = old && next && isSameShape(valueOf(old), valueOf(next));
    if (isSame && old.isOptional === next.isOptional) continue;
    const values = old && next && !isSame ? whatDiffers(old.shape, next.shape, depth + 1) : [];
    pair.forEach(
      (one, side) => one && texts[side]!.push(fieldText(one, values[side] ?? one.shape.text)),
    );
  }
  return texts.map((fields) => `{ ${[...fields, '…'].join('; ')} }`) as Texts;
}

/** Two types as a reader can compare them: short ones whole, and of others only the part that differs. */
export function whatDiffers(old: Shape, next: Shape, depth = 0): Texts {
  const whole: Texts = [old.text, next.text];
  const isShort = whole.every((text) => text.length <= longestWhole);
  // What differs is then in its arguments, which its definition does not show.
  if (
    old.kind === 'alias' &&
    next.kind === 'alias' &&
    old.name === next.name &&
    old.parts.some((part, at) => next.parts[at] && !isSameShape(part, next.parts[at]))
  )
    return partsThatDiffer(old, next, depth);
  const hasNames = old.kind === 'alias' && next.kind === 'alias';
  if ((isShort && old.text !== next.text && !hasNames) || depth > 5) return whole;

  return membersThatDiffer(alternativesOf(old), alternativesOf(next), ' | ', depth);
}

function membersThatDiffer(olds: Shape[], nexts: Shape[], joint: string, depth: number): Texts {
  const gone = olds.filter((a) => !nexts.some((b) => isSameShape(a, b)));
  const added = nexts.filter((b) => !olds.some((a) => isSameShape(a, b)));
  const rest = gone.length < olds.length ? ['…'] : [];
  const join = (texts: string[]): string => [...texts, ...rest].join(joint) || 'never';
  if (gone.length === 1 && added.length === 1)
    return partsThatDiffer(gone[0]!, added[0]!, depth).map((text) => join([text])) as Texts;
  const all = [olds, nexts].map((shapes) => shapes.map(({ text }) => text).join(joint));
  if (all.every((text) => text.length <= longestWhole)) return all as Texts;
  return [gone, added].map((shapes) => join(shapes.map(({ text }) => text))) as Texts;
}

function partsThatDiffer(old: Shape, next: Shape, depth: number): Texts {
  if (old.kind === 'object' && next.kind === 'object')
    return fieldsThatDiffer(old.fields, next.fields, depth);
  if (old.kind === 'intersection' || next.kind === 'intersection') {
    const [olds, nexts] = [old, next].map((one) =>
      one.kind === 'intersection' ? one.members : [one],
    );
    return membersThatDiffer(olds!, nexts!, ' & ', depth + 1);
  }
  const [olds, nexts] = [partsOf(old), partsOf(next)];
  const at = olds.findIndex((part, index) => nexts[index] && !isSameShape(part, nexts[index]));
  if (at < 0 || (old.text !== next.text && old.text.length < 120)) return [old.text, next.text];
  return whatDiffers(olds[at]!, nexts[at]!, depth + 1).map((text, side) =>
    [old, next][side]!.text.replace([olds, nexts][side]![at]!.text, () =>
      text.includes(' | ') && !text.startsWith('{') ? `(${text})` : text,
    ),
  ) as Texts;
}
