import {
  isVueElement,
  parseVue,
  type VueElement,
  type VueNode,
} from '../../base/modules/parse-vue.ts';
import { camelCase } from '../../base/text.ts';
import type { TemplateTag } from '../template-playground.client.ts';
import { describeTag, literalOf, notRendered, type ParsedAttribute } from '../template-tag.ts';
import type { ExampleFile } from '../version.ts';

/** `NodeTypes.TEXT`, which Vue does not export. */
const textNode = 2;

export const elementsIn = (nodes: VueNode[]): VueElement[] =>
  nodes.filter(isVueElement).flatMap((element) => [element, ...elementsIn(element.children)]);

/** Vue takes `<date-picker>` for `DatePicker`, but `<button>` is never `Button`. */
function isUseOf(name: string, { tag }: VueElement): boolean {
  const written = tag.includes('-') ? camelCase(`-${tag}`) : tag;
  return (
    [name, name.replaceAll('.', '')].includes(written) || tag === name || tag.endsWith(`.${name}`)
  );
}

export function readAttribute(attribute: VueElement['props'][number]): ParsedAttribute {
  const span = { start: attribute.loc.start.offset, end: attribute.loc.end.offset };
  if (!('modifiers' in attribute)) {
    return { ...span, prop: camelCase(attribute.name), value: attribute.value?.content ?? true };
  }
  const { name, arg, exp } = attribute;
  const prop = arg && 'isStatic' in arg && arg.isStatic ? camelCase(arg.content) : undefined;
  if (name === 'model') return { ...span, prop: arg ? prop : 'modelValue', value: null };
  if (name !== 'bind') return span;
  return { ...span, prop, value: exp && 'content' in exp ? literalOf(exp.content) : null };
}

function describe({ tag, loc, props, children }: VueElement, code: string): TemplateTag {
  const [only] = children;
  const isText = children.length === 1 && only?.type === textNode;
  const text = isText
    ? { start: only.loc.start.offset, end: only.loc.end.offset, value: only.content }
    : undefined;
  const nameEnd = loc.start.offset + 1 + tag.length;
  return describeTag({ nameEnd, attributes: props.map(readAttribute), text }, code);
}

/** The first use of each named component in a Vue example. */
export function findVueTags(
  { code, name: file }: ExampleFile,
  names: string[],
  root: string,
): TemplateTag[] {
  const elements = elementsIn(parseVue(code, file, root).template?.ast?.children ?? []);
  return names.map((name) => {
    const element = elements.find((one) => isUseOf(name, one));
    if (!element) throw notRendered(name, file);
    return describe(element, code);
  });
}
