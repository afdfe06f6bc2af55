import type { Row } from '../../base/manifest/keyboard-model.ts';
import { exampleCaption, keyboardTwin } from '../../base/manifest/keyboard-twin.ts';
import { tableLine } from '../../base/markdown-text.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { PlannedPage } from '../plan.ts';
import type { Evidence } from '../verdicts.ts';
import { markdown } from './notation.ts';
import { statusClaims } from './status-claims.ts';
import { tableClaims } from './table-claims.ts';

/** They let the next run find a table again. A demo's text cannot hold one, as its `<` is escaped. */
const startOf = (part: number): string => `<!-- vitrine verify${part ? ` ${part}` : ''} -->\n\n`;
const end = '\n\n<!-- /vitrine verify -->';
const written = new RegExp(`<!-- vitrine verify(?: (\\d+))? -->\n\n.*?${end}`, 'gs');

function claimedTable(page: PlannedPage, rows: Row[], evidence: Evidence, words: Words): string {
  const claims = tableClaims(page, rows, evidence, {
    words,
    notation: markdown,
    behaviourOf: (row, name) => row.behaviours?.[name]?.trim() ?? '',
  });
  const shown = rows.map((row, index) => {
    const { keys, behaviour, lines } = claims.rows[index]!;
    const does = row.behaviours?.[behaviour ?? ''] ?? row.does;
    return {
      ...row,
      keys,
      does: lines.length > 0 ? `${does.trim()} ${markdown.lines(lines)}` : does,
    };
  });
  return [keyboardTwin(shown, words), markdown.lines(claims.summary)].filter(Boolean).join('\n\n');
}

export function twinWithTableClaims(
  twin: string,
  page: PlannedPage,
  evidence: Evidence,
  words: Words,
): string {
  const { rows } = page.table!;
  const byExample = [...Map.groupBy(rows, ({ example }) => example)];
  // A table shows all the rows, or those of one example.
  const tables = [
    { caption: '', rows },
    ...(byExample.length > 1 ? byExample : []).map(([example, own]) => ({
      caption: exampleCaption(example, words),
      rows: own,
    })),
  ].map((table) => ({ ...table, asBuilt: table.caption + keyboardTwin(table.rows, words) }));

  let text = twin.replace(written, (old, part = 0) => tables[part]?.asBuilt ?? old);
  for (const [part, { caption, rows, asBuilt }] of tables.entries()) {
    const block = caption + claimedTable(page, rows, evidence, words);
    if (block !== asBuilt) text = text.replaceAll(asBuilt, () => startOf(part) + block + end);
  }
  return text;
}

export function twinWithStatusClaims(
  twin: string,
  pages: PlannedPage[],
  evidence: Evidence,
  words: Words,
): string {
  const lines = twin.split('\n').map((line) => {
    const page = pages.find(
      ({ statusCells }) => statusCells && line.startsWith(`${tableLine(statusCells)} `),
    );
    if (!page) return line;
    const { keyboard, axe } = statusClaims(page, evidence, words, markdown);
    return tableLine([...page.statusCells!, keyboard, axe]);
  });
  return lines.join('\n');
}
