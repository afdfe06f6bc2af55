import { say } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';

const labels = new Map([
  ['js', 'JavaScript'],
  ['javascript', 'JavaScript'],
  ['ts', 'TypeScript'],
  ['typescript', 'TypeScript'],
  ['jsx', 'React'],
  ['tsx', 'React'],
  ['sh', 'Shell'],
  ['bash', 'Shell'],
]);

/** The label of a tab that has only its language to go by. */
export const languageLabel = (language: string, words: Words): string =>
  language ? (labels.get(language) ?? language.toUpperCase()) : say(words, 'plainText');
