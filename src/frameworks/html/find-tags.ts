import { selectOne } from 'css-select';
import { isText, type AnyNode, type Element } from 'domhandler';
import { parseDocument } from 'htmlparser2';
import { AuthorError } from '../../base/errors/author-error.ts';
import { openingTagAt } from './opening-tag.ts';
import type { TagSlot } from '../snippet-edits.ts';
import { positionOf, trimmedSpan } from '../position.ts';

function select(selector: string, nodes: AnyNode[]): Element | null {
  try {
    return selectOne<AnyNode, Element>(selector, nodes);
  } catch {
    return null;
  }
}

/** The first match of each selector in an HTML example. */
export function findHtmlTags(code: string, selectors: string[], file: string): TagSlot[] {
  const { children } = parseDocument(code, { withStartIndices: true, withEndIndices: true });
  return selectors.map((selector) => {
    const element = select(selector, children);
    if (!element) {
      throw new AuthorError(
        `Nothing in ${file} matches "${selector}".`,
        'Give the playground a CSS selector for the element that takes the classes and attributes.',
      );
    }
    const { end, isSelfClosing } = openingTagAt(code, element.startIndex!);
    const start = element.startIndex! + 1 + element.name.length;
    const [content] = element.children;
    const isOnlyText = content && element.children.length === 1 && isText(content);
    const text = isOnlyText
      ? trimmedSpan(code, content.startIndex!, content.endIndex! + 1)
      : undefined;
    const attributes = Object.entries(element.attribs).map(([name, value]) => ({ name, value }));
    return { start, end, ...positionOf(code, start), isSelfClosing, attributes, text };
  });
}
