import { selectAll, selectOne } from 'css-select';
import type { AnyNode, Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import MagicString from 'magic-string';
import type { Row } from '../../base/manifest/keyboard-model.ts';
import type { RowVariants } from '../../base/manifest/manifest.ts';
import { anyOf } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { PlannedPage } from '../plan.ts';
import type { Evidence } from '../verdicts.ts';
import { html } from './notation.ts';
import { statusClaims } from './status-claims.ts';
import { tableClaims } from './table-claims.ts';

/** Changes parts of a built page, and leaves every other byte as it is. */
class PageEditor {
  readonly text: MagicString;
  readonly #document: AnyNode;

  constructor(source: string) {
    this.text = new MagicString(source);
    this.#document = parseDocument(source, { withStartIndices: true, withEndIndices: true });
  }

  /** What a demo holds is the author's, whatever it looks like. */
  findAll(selector: string): Element[] {
    return selectAll<AnyNode, Element>(`${selector}:not(.vt-demo *)`, this.#document);
  }

  fill(element: Element, markup: string): void {
    const end = this.text.original.lastIndexOf('</', element.endIndex!);
    const start = element.firstChild?.startIndex ?? end;
    if (start < end) this.text.update(start, end, markup);
    else this.text.appendLeft(end, markup);
  }
}

/** A behaviour is a paragraph of its own in a cell, and part of a line beside others. */
const unwrap = (paragraphs: string): string => paragraphs.replace(/<\/?p>/g, '').trim();

/** A table may show only some of its page's rows, and then speaks for those alone. */
function fillTable(
  editor: PageEditor,
  table: Element,
  page: PlannedPage,
  evidence: Evidence,
  words: Words,
): void {
  const { rows } = page.table!;
  const slots = selectAll<AnyNode, Element>('[data-keyboard-result]', table);
  const shown = slots.map((slot) => rows[Number(slot.attribs['data-keyboard-result'])]!);
  const variantsOf = (row: Row): RowVariants => page.variants?.[rows.indexOf(row)] ?? {};
  const claims = tableClaims(page, shown, evidence, {
    words,
    notation: html,
    behaviourOf: (row, name) => unwrap(variantsOf(row).behaviours?.[name] ?? ''),
  });

  for (const [index, slot] of slots.entries()) {
    const { keys, behaviour, lines } = claims.rows[index]!;
    const variants = variantsOf(shown[index]!);
    const partOf = (selector: string): Element =>
      selectOne<AnyNode, Element>(selector, slot.parent!.parent!)!;
    editor.fill(slot, html.lines(lines));
    if (variants.does !== undefined)
      editor.fill(partOf('td > div'), variants.behaviours?.[behaviour ?? ''] ?? variants.does);
    if (variants.keys)
      editor.fill(
        partOf('th'),
        anyOf(
          words,
          keys.map((key) => variants.keys![key] ?? html.code(key)),
          html.text,
        ),
      );
  }

  if (claims.summary.length === 0) return;
  const summary = `<p class="vt-table-note vt-keyboard-summary">${html.lines(claims.summary)}</p>`;
  editor.text.appendLeft(table.endIndex! + 1, summary);
}

export function withTableClaims(
  source: string,
  page: PlannedPage,
  evidence: Evidence,
  words: Words,
): string {
  const editor = new PageEditor(source);
  // A build by version 0.1.0 has no place for the summary, so each run makes its own.
  for (const { startIndex, endIndex } of editor.findAll('.vt-keyboard-summary'))
    editor.text.remove(startIndex!, endIndex! + 1);
  for (const table of editor.findAll('table.vt-keyboard'))
    fillTable(editor, table, page, evidence, words);
  return editor.text.toString();
}

/** The lines of other pages stay as their last run left them. */
export function withStatusClaims(
  source: string,
  pages: PlannedPage[],
  evidence: Evidence,
  words: Words,
): string {
  const editor = new PageEditor(source);
  for (const line of editor.findAll('.vt-status [data-status-of]')) {
    const page = pages.find(({ path }) => `/${path}` === line.attribs['data-status-of']);
    if (!page) continue;
    for (const [name, markup] of Object.entries(statusClaims(page, evidence, words, html)))
      editor.fill(selectOne<AnyNode, Element>(`[data-status="${name}"]`, line)!, markup);
  }
  return editor.text.toString();
}
