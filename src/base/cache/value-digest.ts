import { digestOf } from '../manifest/digest.ts';
import { rememberedFor } from '../remembered.ts';

/** What JSON would write as `{}`. */
function inFull(_: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  return value instanceof RegExp ? String(value) : value;
}

/** The same for equal data. Functions do not count. */
export const digestOfValue = (value: unknown): string => digestOf(JSON.stringify(value, inFull));

/** For large data that many results are made from, and that nothing changes. */
export const digestOfShared = rememberedFor((value: object) => digestOfValue(value));
