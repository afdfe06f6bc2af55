import { digestOf } from '../manifest/digest.ts';

/** What JSON would write as `{}`. */
function inFull(_: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return value instanceof RegExp ? String(value) : value;
}

/** The same for equal data. Functions do not count. */
export const digestOfValue = (value: unknown): string => digestOf(JSON.stringify(value, inFull));
