import type { AST } from 'svelte/compiler';
import { parseSvelte, spanOf, svelteNodes } from '../../base/modules/parse-svelte.ts';
import type { TemplateTag } from '../template-playground.client.ts';
import { describeTag, literalOf, notRendered, type ParsedAttribute } from '../template-tag.ts';
import type { ExampleFile } from '../version.ts';

export function readAttribute(
  attribute: AST.Component['attributes'][number],
  code: string,
): ParsedAttribute {
  const { start, end } = attribute;
  if (attribute.type === 'BindDirective') return { start, end, prop: attribute.name, value: null };
  if (attribute.type !== 'Attribute') return { start, end };
  const found = { start, end, prop: attribute.name };
  if (attribute.value === true) return { ...found, value: true };
  const [part, ...others] = [attribute.value].flat();
  if (others.length > 0) return { ...found, value: null };
  if (part?.type !== 'ExpressionTag') return { ...found, value: part?.data ?? '' };
  const span = spanOf(part.expression);
  return { ...found, value: literalOf(code.slice(span.start, span.end)) };
}

function describe({ start, name, attributes, fragment }: AST.Component, code: string): TemplateTag {
  const [only, ...others] = fragment.nodes;
  const isText = only?.type === 'Text' && others.length === 0;
  const parsed = {
    nameEnd: start + 1 + name.length,
    attributes: attributes.map((attribute) => readAttribute(attribute, code)),
    text: isText ? { start: only.start, end: only.end, value: only.data } : undefined,
  };
  return describeTag(parsed, code);
}

/** The first use of each named component in a Svelte example. */
export function findSvelteTags(
  { code, name: file }: ExampleFile,
  names: string[],
  root: string,
): TemplateTag[] {
  const used = [...svelteNodes(parseSvelte(code, file, root).fragment)]
    .map(([node]) => node)
    .filter((node) => node.type === 'Component');
  return names.map((name) => {
    const element = used.find((one) => one.name === name || one.name.endsWith(`.${name}`));
    if (!element) throw notRendered(name, file);
    return describe(element, code);
  });
}
