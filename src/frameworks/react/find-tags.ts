import { unescape } from 'html-escaper';
import type { ESTree } from 'vite';
import { parseSync, Visitor } from '../../base/modules/astro-vite.ts';
import { joinLines } from '../../base/text.ts';
import type { GivenProps, Value } from '../playground-support.ts';
import { positionOf, trimmedSpan } from '../position.ts';
import type { TagSlot } from '../snippet-edits.ts';
import { notRendered, valueOf } from '../template-tag.ts';

/** The value of each attribute is its source text after the `=`. */
export interface ReactTag extends TagSlot {
  given: GivenProps;
}

function literalOf(node: ESTree.JSXAttributeValue | null): Value | null {
  if (!node) return true;
  return valueOf(node.type === 'JSXExpressionContainer' ? node.expression : node);
}

function describe(
  { openingElement: tag, closingElement, children }: ESTree.JSXElement,
  code: string,
): ReactTag {
  const source = ({ start, end }: ESTree.Span): string => code.slice(start, end);
  const given: ReactTag['given'] = {};
  const attributes = tag.attributes.map((attribute) => {
    if (attribute.type === 'JSXSpreadAttribute') return { name: '', value: source(attribute) };
    const value = literalOf(attribute.value);
    const isQuoted = attribute.value?.type === 'Literal';
    given[source(attribute.name)] = isQuoted ? unescape(String(value)) : value;
    return {
      name: source(attribute.name),
      value: attribute.value ? source(attribute.value) : undefined,
    };
  });

  let text: TagSlot['text'];
  if (closingElement && children.every((child) => child.type === 'JSXText')) {
    text = trimmedSpan(code, tag.end, closingElement.start);
    given.children = unescape(joinLines(code.slice(text.start, text.end)));
  } else {
    given.children = null;
  }

  const start = (tag.typeArguments ?? tag.name).end;
  const end = tag.end - (tag.selfClosing ? 2 : 1);
  return {
    start,
    end,
    ...positionOf(code, start),
    isSelfClosing: tag.selfClosing,
    attributes,
    text,
    given,
  };
}

/** The first use of each named component in a React example. */
export function findReactTags(code: string, names: string[], file: string): ReactTag[] {
  const elements: ESTree.JSXElement[] = [];
  new Visitor({ JSXElement: (node) => void elements.push(node) }).visit(
    parseSync('example.tsx', code).program,
  );
  return names.map((name) => {
    const element = elements.find(({ openingElement }) => {
      const written = code.slice(openingElement.name.start, openingElement.name.end);
      return written === name || written.endsWith(`.${name}`);
    });
    if (element) return describe(element, code);
    throw notRendered(name, file);
  });
}
