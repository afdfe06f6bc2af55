import type { Place } from '../../base/errors/author-error.ts';
import { lineAt } from '../../base/files/line-at.ts';
import { positionOf } from '../../frameworks/position.ts';
import { collapseSpaces } from '../../pages/markdown/parse.ts';
import type { Source } from './example-sources.ts';

export type Severity = 'error' | 'warning';

export interface Finding extends Place {
  severity: Severity;
  column?: number;
  message: string;
  /** It has one cause wherever it is found, so only its first place is printed. */
  isGeneral?: boolean;
}

/** What one kind of check has found, and in which files it looked. */
export interface Outcome {
  findings: Finding[];
  checked: Source[];
  /** Those of them in which it could not judge everything. */
  partly: Source[];
}

/** An error in an example that is marked as bad may be what it is meant to show. */
export function findingAt(
  { name, code, isBadLine }: Source,
  offset: number,
  severity: Severity,
  message: string,
): Finding {
  const line = lineAt(code, offset);
  const place = { file: name, line, column: positionOf(code, offset).column + 1 };
  return severity === 'error' && isBadLine(code.split('\n')[line - 1]!)
    ? { ...place, severity: 'warning', message: `In a bad example: ${message}` }
    : { ...place, severity, message };
}

export const generalWarning = (source: Source, offset: number, message: string): Finding => ({
  ...findingAt(source, offset, 'warning', message),
  isGeneral: true,
});

/** `reason` is Markdown, of which the first paragraph is enough here. */
export function deprecationAt(
  source: Source,
  offset: number,
  subject: string,
  reason: string,
): Finding {
  const advice = collapseSpaces(reason.split(/\n\s*\n/)[0]!);
  return findingAt(source, offset, 'warning', `${subject} is deprecated. ${advice}`.trim());
}
