/** The indentation of the line that holds `offset`, and how far along that line it is. */
export function positionOf(code: string, offset: number): { indent: string; column: number } {
  const line = code.slice(code.lastIndexOf('\n', offset - 1) + 1, offset);
  return { indent: /^\s*/.exec(line)![0], column: line.length };
}

/** A span of `code` without the white space at its ends. */
export function trimmedSpan(
  code: string,
  from: number,
  to: number,
): { start: number; end: number } {
  const text = code.slice(from, to);
  const start = from + text.length - text.trimStart().length;
  return { start, end: start + text.trim().length };
}
