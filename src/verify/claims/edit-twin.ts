import { keyboardTwin } from '../../base/manifest/keyboard-twin.ts';
import { tableLine } from '../../base/markdown-text.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { PlannedPage } from '../plan.ts';
import type { Evidence } from '../verdicts.ts';
import { markdown } from './notation.ts';
import { statusClaims } from './status-claims.ts';
import { tableClaims } from './table-claims.ts';

/** They let the next run find the table again. A demo's text cannot hold one, as its `<` is escaped. */
const [start, end] = ['<!-- vitrine verify -->\n\n', '\n\n<!-- /vitrine verify -->'];
const written = new RegExp(`${start}.*?${end}`, 'gs');

export function twinWithTableClaims(
  twin: string,
  page: PlannedPage,
  evidence: Evidence,
  words: Words,
): string {
  const { rows } = page.table!;
  const asBuilt = keyboardTwin(rows, words);
  const cleared = twin.replace(written, () => asBuilt);
  const claims = tableClaims(page, evidence, {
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
  const block = [keyboardTwin(shown, words), markdown.lines(claims.summary)]
    .filter(Boolean)
    .join('\n\n');
  return block === asBuilt ? cleared : cleared.replaceAll(asBuilt, () => start + block + end);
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
