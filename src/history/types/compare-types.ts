import ts from '#typescript';
import type { NamedType } from '../../api/api-model.ts';
import { alternativesOf, valueOf } from './flatten.ts';
import { isSameShape, keepsWorking, type Flow } from './keeps-working.ts';
import { parseShape, type Field, type Shape } from './parse-shape.ts';

export interface TypeText {
  text: string;
  types: NamedType[] | undefined;
}

export interface TypeChange {
  what: 'narrowed' | 'widened' | 'retyped';
  isBreaking: boolean;
  from: string;
  to: string;
}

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
function whatDiffers(old: Shape, next: Shape, depth = 0): Texts {
  const whole: Texts = [old.text, next.text];
  const isShort = whole.every((text) => text.length <= longestWhole);
  if ((isShort && old.text !== next.text) || depth > 5) return whole;

  const [olds, nexts] = [alternativesOf(old), alternativesOf(next)];
  const gone = olds.filter((a) => !nexts.some((b) => isSameShape(a, b)));
  const added = nexts.filter((b) => !olds.some((a) => isSameShape(a, b)));
  const rest = gone.length < olds.length ? ['…'] : [];
  const join = (texts: string[]): string => [...texts, ...rest].join(' | ') || 'never';
  if (gone.length === 1 && added.length === 1)
    return partsThatDiffer(gone[0]!, added[0]!, depth).map((text) => join([text])) as Texts;
  const all = [olds, nexts].map((shapes) => shapes.map(({ text }) => text).join(' | '));
  if (all.every((text) => text.length <= longestWhole)) return all as Texts;
  return [gone, added].map((shapes) => join(shapes.map(({ text }) => text))) as Texts;
}

function partsThatDiffer(old: Shape, next: Shape, depth: number): Texts {
  if (old.kind === 'object' && next.kind === 'object')
    return fieldsThatDiffer(old.fields, next.fields, depth);
  const partsOf = (shape: Shape): Shape[] => [
    ...('members' in shape ? shape.members : 'parts' in shape ? shape.parts : []),
    ...('fields' in shape ? shape.fields.map((field) => field.shape) : []),
    ...('result' in shape ? [shape.result] : []),
  ];
  const [olds, nexts] = [partsOf(old), partsOf(next)];
  const at = olds.findIndex((part, index) => nexts[index] && !isSameShape(part, nexts[index]));
  if (old.text !== next.text || at < 0) return [old.text, next.text];
  // They are written alike, so a type that they name has changed.
  const part = olds[at]!.text;
  return whatDiffers(olds[at]!, nexts[at]!, depth + 1).map((text) =>
    old.text.replace(part, () => (text.includes(' | ') ? `(${text})` : text)),
  ) as Texts;
}

/** Gives nothing for types that differ only in how they are written. */
export function compareTypes(
  before: TypeText,
  after: TypeText,
  flow: Flow,
): TypeChange | undefined {
  const [old, next] = [parseShape(before.text, before.types), parseShape(after.text, after.types)];
  const [keeps, isKeptBy] = [keepsWorking(old, next, flow), keepsWorking(next, old, flow)];
  if (keeps && isKeptBy) return undefined;
  const [from, to] = whatDiffers(old, next);
  const isComparable = flow === 'given' && (keeps || isKeptBy);
  const what = !isComparable ? 'retyped' : keeps ? 'widened' : 'narrowed';
  return { what, isBreaking: !keeps, from, to };
}

/** A default's source, without the choice of quotes, spacing, comments and trailing commas. */
export function canonicalValue(source: string): string {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, undefined, source);
  const tokens: string[] = [];
  for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
    const text = scanner.getTokenText();
    if (/^[\]})]$/.test(text) && tokens.at(-1) === ',') tokens.pop();
    const isText =
      kind === ts.SyntaxKind.StringLiteral || kind === ts.SyntaxKind.NoSubstitutionTemplateLiteral;
    if (isText) tokens.push(JSON.stringify(scanner.getTokenValue()));
    else tokens.push(kind === ts.SyntaxKind.NumericLiteral ? scanner.getTokenValue() : text);
  }
  return tokens.join(' ');
}
