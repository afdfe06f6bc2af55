import type { ESTree } from 'vite';
import { AuthorError } from '../base/errors/author-error.ts';
import { parseSync } from '../base/modules/astro-vite.ts';
import { joinLines } from '../base/text.ts';
import type { PlaygroundSupport, Value } from './playground-support.ts';
import { positionOf, trimmedSpan } from './position.ts';
import type { TemplateTag } from './template-playground.client.ts';
import type { Version } from './version.ts';

interface Span {
  start: number;
  end: number;
}

/** An attribute, with the prop that it sets. The value is `null` if it is not a literal. */
export interface ParsedAttribute extends Span {
  prop?: string | undefined;
  value?: Value | null;
}

/** What a framework's parser says of a component's element. */
export interface ParsedTag {
  nameEnd: number;
  attributes: ParsedAttribute[];
  /** Its content, when that is only text. `value` has entities decoded. */
  text: (Span & { value: string }) | undefined;
}

/** `null` for anything but a string, a number or a boolean. */
export function valueOf(node: ESTree.Node): Value | null {
  if (node.type === 'ParenthesizedExpression') return valueOf(node.expression);
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    const operand = valueOf(node.argument);
    return typeof operand === 'number' ? -operand : null;
  }
  const isPlain = node.type === 'Literal' && /string|number|boolean/.test(typeof node.value);
  return isPlain ? (node.value as Value) : null;
}

/** The value of an expression that is a literal, or else `null`. */
export function literalOf(expression: string): Value | null {
  const [statement] = parseSync('value.ts', `(${expression})`).program.body;
  return statement?.type === 'ExpressionStatement' ? valueOf(statement.expression) : null;
}

export function describeTag({ nameEnd, attributes, text }: ParsedTag, code: string): TemplateTag {
  const bracket = code.indexOf('>', attributes.at(-1)?.end ?? nameEnd);
  const isSelfClosing = code[bracket - 1] === '/';
  const span = text && trimmedSpan(code, text.start, text.end);
  const hasText = span && span.start < span.end;
  return {
    start: nameEnd,
    end: isSelfClosing ? bracket - 1 : bracket,
    ...positionOf(code, nameEnd),
    isSelfClosing,
    attributes: attributes.map(({ start, end, prop }) => {
      const written = code.slice(start, end);
      const [, name, value] = /^([^\s={]+)(?:\s*=\s*(.*))?$/s.exec(written) ?? [];
      return name ? { name, value, prop } : { name: '', value: written, prop };
    }),
    text: hasText ? span : undefined,
    given: {
      children: hasText ? joinLines(text!.value.trim()) : null,
      ...Object.fromEntries(attributes.flatMap(({ prop, value }) => (prop ? [[prop, value]] : []))),
    },
  };
}

export const notRendered = (name: string, file: string): AuthorError =>
  new AuthorError(
    `${file} does not render <${name}>, so the playground has nothing to give its props to.`,
    `Use <${name}> in that file, under that name.`,
  );

/** The parts of a playground that only need to find the tags of its components. */
export function tagPlayground(
  findTags: (version: Version, names: string[], root: string) => TemplateTag[],
): Pick<PlaygroundSupport, 'given' | 'plan'> {
  return {
    given: (version, { names }) =>
      findTags(version, names, version.root!).map(({ given }) => given),
    plan(version, fields, { names }) {
      const tags = findTags(version, names, version.root!);
      const unsupported = fields.filter(
        ({ component, prop }) => tags[component]!.given[prop] === null,
      );
      return { plan: tags, unsupported };
    },
  };
}
