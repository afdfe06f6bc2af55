import ts from '#typescript';
import type { NamedType } from '../../api/api-model.ts';
import { digester } from './digester.ts';
import { keepsWorking, type Flow } from './keeps-working.ts';
import { parseShape } from './parse-shape.ts';
import { whatDiffers } from './what-differs.ts';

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

const shortened = (text: string): string => (text.length > 240 ? `${text.slice(0, 200)}…` : text);

/** Most rows of a library have the same few types. */
const compared = new Map<string, TypeChange | undefined>();

/** Gives nothing for types that differ only in how they are written. */
export function compareTypes(
  before: TypeText,
  after: TypeText,
  flow: Flow,
): TypeChange | undefined {
  const digests = [before, after].map(({ text, types }) => digester(types)(text));
  if (digests[0] === digests[1]) return undefined;
  const key = [flow, ...digests].join();
  if (!compared.has(key)) compared.set(key, compareShapes(before, after, flow));
  return compared.get(key);
}

function compareShapes(before: TypeText, after: TypeText, flow: Flow): TypeChange | undefined {
  const [old, next] = [parseShape(before.text, before.types), parseShape(after.text, after.types)];
  const [keeps, isKeptBy] = [keepsWorking(old, next, flow), keepsWorking(next, old, flow)];
  if (keeps && isKeptBy) return undefined;
  const [from, to] = whatDiffers(old, next).map(shortened) as [string, string];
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
