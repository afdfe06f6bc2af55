import { AuthorError } from '../errors/author-error.ts';
import { readText } from '../files/read-text.ts';
import { configFileIn } from './config-file.ts';

/** The line that sets the last of some nested keys, or else the nearest key around it. */
function lineOfKeys(lines: string[], keys: string[], from: number): number {
  return keys.reduce((start, key) => {
    const name = key.replace(/[^\w\s]/g, '\\$&');
    const property = new RegExp(`(^|[{,])\\s*["']?${name}["']?\\s*([:,}]|$)`);
    const index = lines.findIndex((line, at) => at >= start && property.test(line));
    return index < 0 ? start : index;
  }, from);
}

/** A fault in the configuration, placed at the first line there that holds `clue`, or at a path of keys. */
export function optionFault(
  root: string,
  clue: string | string[],
  problem: string,
  remedy: string,
): AuthorError {
  const file = configFileIn(root);
  if (!file) return new AuthorError(problem, remedy);
  const lines = readText(`${root}/${file}`).split('\n');
  const call = lines.findIndex((line) => /vitrine\s*\(/.test(line));
  const index = Array.isArray(clue)
    ? lineOfKeys(lines, clue, call)
    : lines.findIndex((line, at) => at >= call && line.includes(clue));
  return new AuthorError(problem, remedy, { file, line: (index < 0 ? call : index) + 1 });
}
