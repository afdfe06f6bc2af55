import ts from '#typescript';
import type { Source } from '../example-sources.ts';
import { findingAt, type Finding } from '../finding.ts';
import type { Gaps } from './find-gaps.ts';

/** An error of TypeScript's, whichever tool ran it. */
export interface TypeFault {
  offset: number;
  code: number;
  message: string;
}

/** A module without declarations, and Node's globals, of which Vite provides `process.env`. */
const missingTypes = new Set([7016, 2580, 2591]);
/** What follows from a value or a type being `any` because it was imported without types. */
const followsFromAny = new Set([2347, 2578, 2709, 7005, 7006, 7019, 7031, 7034, 7053, 18046]);
const mostLines = 6;

export const typeFaultOf = ({ start = 0, code, messageText }: ts.Diagnostic): TypeFault => ({
  offset: start,
  code,
  message: ts.flattenDiagnosticMessageText(messageText, '\n'),
});

const quoted = /(?<=^|\s)'.*?'(?=$|[\s.,?])/gm;

/** TypeScript writes out an object's whole type, which can run to thousands of characters. */
const clip = (type: string): string =>
  type.length > 100 && /^'[{(\w]/.test(type) ? `${type.slice(0, 80)}…'` : type;

/** The end of a long explanation names the cause, and its start only the whole types. */
function shorten(message: string, root: string): string {
  const [first, ...rest] = message.replaceAll(`${root}/`, '').replace(quoted, clip).split('\n');
  const lines = rest.map((line) => line.trim()).filter(Boolean);
  const kept = lines.length < mostLines ? lines : [...lines.slice(0, 2), '…', ...lines.slice(-2)];
  return [first, ...kept].join('\n  ');
}

/** Leaves out the errors that are not the example's own. */
export function toFindings(
  errors: TypeFault[],
  source: Source,
  gaps: Gaps,
  root: string,
): Finding[] {
  const isOwn = ({ code, offset }: TypeFault): boolean =>
    !missingTypes.has(code) &&
    !gaps.excused.has(offset) &&
    !(gaps.hasUntyped && followsFromAny.has(code));
  return errors
    .filter(isOwn)
    .map(({ offset, message }) => findingAt(source, offset, 'error', shorten(message, root)));
}
