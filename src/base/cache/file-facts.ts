import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { digestOf } from '../manifest/digest.ts';

const questions = {
  content: (file: string): string => digestOf(readFileSync(file)),
  kind(file: string): string {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? (stats.isDirectory() ? 'folder' : 'file') : 'absent';
  },
  names: (folder: string): string =>
    digestOf(
      readdirSync(folder, { withFileTypes: true })
        .map((entry) => `${entry.name}${entry.isDirectory() ? '/' : ''}`)
        .sort()
        .join('\0'),
    ),
  realPath: (file: string): string => realpathSync.native(file),
};

export type FileQuestion = keyof typeof questions;

/** Something that a result took from the disk. */
export type FileFact = [question: FileQuestion, file: string, answer: string];

export function factOf(question: FileQuestion, file: string): FileFact {
  try {
    return [question, file, questions[question](file)];
  } catch (error) {
    return [question, file, String((error as NodeJS.ErrnoException).code)];
  }
}

/** Contents are compared, as a file's time says nothing after a checkout or an install. */
export const stillHold = (facts: FileFact[]): boolean =>
  facts.every(([question, file, answer]) => factOf(question, file)[2] === answer);
