import type { ParseResult } from 'vite';
import { parseSync } from './astro-vite.ts';
import { AuthorError, type Place } from '../errors/author-error.ts';
import { lineAt } from '../files/line-at.ts';

/** Parses a script that starts at `place`, so that a syntax error is reported as the author's. */
export function checkScript(
  code: string,
  language: 'js' | 'ts' | 'tsx',
  place: Place,
): ParseResult {
  const result = parseSync(`example.${language}`, code, { sourceType: 'module' });
  const [error] = result.errors;
  if (!error) return result;
  const linesBefore = lineAt(code, error.labels[0]?.start ?? 0) - 1;
  throw new AuthorError(
    `This example has a syntax error: ${error.message.replace(/\.$/, '')}.`,
    error.helpMessage ?? 'Fix the code on or just before this line.',
    { file: place.file, line: (place.line ?? 1) + linesBefore },
  );
}

/** The names that a script exports, with `default` among them. */
export const exportedNames = ({ module }: ParseResult): string[] =>
  module.staticExports.flatMap(({ entries }) =>
    entries.map(({ exportName }) => exportName.name ?? exportName.kind.toLowerCase()),
  );
