import { AuthorError } from '../errors/author-error.ts';
import { lineAt } from './line-at.ts';
import { readText } from './read-text.ts';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isJsonName = (name: string): boolean => /\.json$/i.test(name);

function faultIn(text: string): string {
  try {
    JSON.parse(text);
    return '';
  } catch (error) {
    return (error as Error).message;
  }
}

/** V8 gives no position for a stray character, so the shortest text that has one is searched for. */
function offsetOfFault(text: string, message: string): number {
  const position = /at position (\d+)/.exec(message)?.[1];
  if (position) return Number(position);
  let [low, high] = [0, text.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (faultIn(text.slice(0, middle + 1)).startsWith('Unexpected token')) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Reads an author's JSON file. `name` is what a fault calls it. */
export function readJson(file: string, name: string, remedy: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trim()) throw new AuthorError(`${name} is empty.`, remedy);
    const { message } = error as Error;
    const line = lineAt(text, offsetOfFault(text, message));
    const cause = message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw new AuthorError(`Line ${line} of ${name} is not valid JSON: ${cause}.`, remedy);
  }
}
