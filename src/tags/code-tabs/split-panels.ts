import { isTag, type Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';
import { AuthorError } from '../../base/errors/author-error.ts';
import type { Words } from '../../base/words/word-model.ts';
import { languageLabel } from '../../pages/code/language-label.ts';

function labelOf(block: Element, words: Words): string {
  const { 'data-tab': tab, 'data-language': language = '' } = block.attribs;
  const title = DomUtils.findOne((node) => node.attribs.class === 'vt-code-title', block.children);
  return tab ?? (title ? DomUtils.textContent(title) : languageLabel(language, words));
}

/** Each code block starts a tab, and takes the prose that follows it along. */
export function splitIntoPanels(
  html: string,
  words: Words,
): Array<{ label: string; html: string }> {
  const blocks = parseDocument(html, { withStartIndices: true })
    .children.filter(isTag)
    .filter((node) => node.attribs.class === 'vt-code');
  if (blocks.length === 0) {
    throw new AuthorError(
      '<CodeTabs> holds no code block.',
      'Put a fenced block in it for each tab, with an empty line before and after.',
    );
  }
  return blocks.map((block, index) => ({
    label: labelOf(block, words),
    html: html.slice(index && block.startIndex!, blocks[index + 1]?.startIndex ?? undefined),
  }));
}
