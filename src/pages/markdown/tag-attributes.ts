import type { MdxJsxFlowElement, MdxJsxTextElement } from 'satteri';
import type { ESTree } from 'vite';
import { parseSync } from '../../base/modules/astro-vite.ts';
import type { TagUse } from '../page-model.ts';

const unknown = Symbol('unknown');

/** The value of an expression that JSON could hold. */
function literalValue(node: ESTree.Node | null | undefined): unknown {
  if (node?.type === 'ParenthesizedExpression') return literalValue(node.expression);
  if (node?.type === 'Literal') return 'regex' in node || 'bigint' in node ? unknown : node.value;
  if (node?.type === 'ArrayExpression') {
    const items = node.elements.map(literalValue);
    return items.includes(unknown) ? unknown : items;
  }
  if (node?.type !== 'ObjectExpression') return unknown;
  const entries = node.properties.map((property) => {
    if (property.type !== 'Property' || property.computed) return [unknown];
    const { key, value } = property;
    return [key.type === 'Identifier' ? key.name : literalValue(key), literalValue(value)];
  });
  return entries.flat().includes(unknown) ? unknown : Object.fromEntries(entries);
}

function valueOfExpression(code: string): unknown {
  const [statement] = parseSync('attribute.jsx', `(${code}\n)`).program.body;
  return statement?.type === 'ExpressionStatement' ? literalValue(statement.expression) : unknown;
}

/** Whether what stands in braces is only a literal, or only comments. */
export function isInert(code: string): boolean {
  if (valueOfExpression(code) !== unknown) return true;
  const { program, errors } = parseSync('expression.jsx', code);
  return errors.length === 0 && program.body.length === 0;
}

/** Parts a tag's attributes into those that can be read now, and those that must be run. */
export function attributesOf(
  node: MdxJsxFlowElement | MdxJsxTextElement,
): Pick<TagUse, 'attributes' | 'computed'> {
  const attributes: TagUse['attributes'] = {};
  const computed: string[] = [];
  for (const attribute of node.attributes) {
    if (attribute.type !== 'mdxJsxAttribute') {
      computed.push('...');
      continue;
    }
    const { name, value: written } = attribute;
    const value =
      written && typeof written === 'object' ? valueOfExpression(written.value) : (written ?? true);
    if (value === unknown) computed.push(name);
    else attributes[name] = value;
  }
  return { attributes, computed };
}
