import { appendFileSync } from 'node:fs';
import { isFile, readBytes } from '../../base/files/disk.ts';

/** Adds to the end of a file of settings, with the line ends that it has. */
export function appendLines(file: string, lines: string[]): void {
  const text = isFile(file) ? Buffer.from(readBytes(file)).toString() : '';
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = /(^|\n)$/.test(text) ? '' : end;
  appendFileSync(file, gap + lines.map((line) => line + end).join(''));
}
