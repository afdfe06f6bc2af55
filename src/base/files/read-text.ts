import { isUtf8 } from 'node:buffer';
import { AuthorError } from '../errors/author-error.ts';
import { isInstalled } from '../package-paths.ts';
import { readBytes, relativePath } from './disk.ts';
import { findOtherReading, type OtherReading } from './latin-code-pages.ts';
import { findGarbling } from './legacy-encodings.ts';
import { lineAt } from './line-at.ts';

function detectUtf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 gives itself away by the zero half of each ASCII character.
  const start = bytes.subarray(0, 256);
  const zeros = (half: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === half).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (bytes.length % 2 === 1 || Math.abs(even - odd) <= start.length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

const utf8Character = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;

const characters = new RegExp(`${utf8Character.source}|[\\x80-\\xff]`, 'g');
const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

function isMostlyUtf8(bytes: Uint8Array): boolean {
  const found = latin1(bytes).match(characters) ?? [];
  return found.filter((character) => character.length === 1).length * 2 <= found.length;
}

/** Windows-1252, or UTF-8 into which a little of it was pasted. */
function decodeLegacy(bytes: Uint8Array): string {
  const [legacy, utf8] = [new TextDecoder('windows-1252'), new TextDecoder()];
  if (!isMostlyUtf8(bytes)) return legacy.decode(bytes);
  return latin1(bytes).replace(characters, (character) =>
    (character.length === 1 ? legacy : utf8).decode(Buffer.from(character, 'latin1')),
  );
}

/** Decodes UTF-8, UTF-16 or, failing those, Windows-1252. Line ends become `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  let text: string;
  try {
    text = new TextDecoder(utf16 ?? 'utf-8', { fatal: !utf16 }).decode(bytes);
  } catch {
    text = decodeLegacy(bytes);
  }
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
}

/** Of a file that is read as Windows-1252. */
export const otherReadingOf = (bytes: Uint8Array): OtherReading | undefined =>
  isUtf8(bytes) || detectUtf16(bytes) || isMostlyUtf8(bytes) ? undefined : findOtherReading(bytes);

function rejectOtherEncodings(bytes: Uint8Array, name: string): void {
  const text = new TextDecoder('windows-1252').decode(bytes).replace(/\r\n?/g, '\n');
  const other = otherReadingOf(bytes);
  const garbling = other?.isCertain
    ? { offset: other.offset, likely: other.encoding }
    : findGarbling(bytes, text);
  // Some pairs of bytes in Chinese and Korean are valid UTF-8 by chance.
  if (!garbling || (isMostlyUtf8(bytes) && !garbling.likely)) return;
  throw new AuthorError(
    `This file is not saved as UTF-8, so its text would be garbled.${garbling.likely ? ` Its encoding may be ${garbling.likely}.` : ''}`,
    'Open it in an editor that shows it correctly, and save it as UTF-8.',
    { file: name, line: lineAt(text, garbling.offset) },
  );
}

/** The one way in which an author's file is read. `name` stands for it in a message. */
export function readText(file: string, name?: string): string {
  const bytes = readBytes(file, name);
  // An installed package's file is not the author's to save again.
  if (!isUtf8(bytes) && !detectUtf16(bytes) && !isInstalled(file))
    rejectOtherEncodings(bytes, name ?? relativePath('.', file));
  return decodeText(bytes);
}
