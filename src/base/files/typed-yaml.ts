import type { Scalar, YAMLError } from 'yaml';

/** A line's indentation, list dashes and key: all that comes before its value. */
const lineStart = /^[^\S\n]*(?:-[^\S\n]+)*(?:[\w-]+[^\S\n]*:[^\S\n]+)?/gm;

/**
 * YAML as it was meant. Pasted text has no-break spaces, and East Asian keyboards type wide spaces
 * and colons, which YAML takes for part of a key. Values and line numbers stay as they are.
 */
export function typedYaml(text: string, keys: readonly string[]): string {
  const key = `(?:${keys.join('|')})`;
  const wideColon = new RegExp(`^([^\\S\\n]*(?:-[^\\S\\n]+)*${key})：`, 'gim');
  const inBraces = new RegExp(`(?<=[{,])[^\\S\\n]*${key}:[^\\S\\n]+`, 'g');
  const plainSpaces = (part: string): string => part.replace(/[^\S\t]/g, ' ');
  return text
    .replace(wideColon, '$1: ')
    .replace(lineStart, plainSpaces)
    .replace(inBraces, plainSpaces);
}

/** A value's text. To YAML, the end of `Selects row #2` is a comment. */
export const withNumberSign = ({ source = '', type, comment }: Scalar): string =>
  type === 'PLAIN' && comment && /^\d/.test(comment)
    ? `${source} #${comment.split('\n')[0]}`
    : source;

/** What is wrong with some YAML. The parser's own message does not always name a tab. */
export function causeOf({ message, pos: [offset] }: YAMLError, text: string): string {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1);
  return /^ *\t/.test(line) && !/^\s*[{[]/.test(text)
    ? 'A tab indents this line, where only spaces may'
    : message.replace(/\.$/, '');
}
