import { isFunction, isJsx, keyOf, namesIn, unwrap, type Node } from '../../exports/syntax.ts';
import { holds, type Condition } from '../annotations.ts';
import { isUnknownPart, isWhole, merge, type Properties } from '../static-values.ts';
import { layersOf, type StoryFile } from '../story-file.ts';
import { indent, type Print, type Replace } from './code-text.ts';
import { NoSnippet } from './no-snippet.ts';

/** One of a story's args, or with a key such as `...12`, an object that is spread into them. */
export interface Arg {
  key: string;
  text: string;
  /** Absent for the empty function that stands for one of Storybook's spies. */
  node?: Node;
}

export const isStorybook = (source: string): boolean => /^@?storybook(\/|-|$)/.test(source);

const emptyFunction = '() => {}';

/** For a call of Storybook's `fn` or `action`: the function that it wraps, if any. */
function spyIn({ module }: StoryFile, node: Node): { does: Node | undefined } | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return undefined;
  const { name = '', source = '' } = module.imports.get(node.callee.name) ?? {};
  if (!isStorybook(source) || !/^(fn|action)$/.test(name)) return undefined;
  return { does: name === 'fn' ? node.arguments[0] : undefined };
}

/** Replaces a spy that is written straight into JSX, as in `onClick={action('clicked')}`. */
export const withoutSpies =
  (file: StoryFile): Replace =>
  (node, print) => {
    const spy = node.type === 'JSXExpressionContainer' && spyIn(file, node.expression);
    return spy ? `{${spy.does ? print(spy.does) : emptyFunction}}` : undefined;
  };

/** The args of some layers, with those of any `Other.composed.args` that is spread into them. */
function mergedArgs(file: StoryFile, layers: Properties[], depth = 0): Properties {
  const written = [...merge(layers.map((layer) => file.values.withAssigned(layer.get('args'))))];
  return merge(
    written.map(([key, node]) => {
      const owner = ['args', 'composed'].reduce<Node | undefined>(
        (at, name) =>
          at?.type === 'MemberExpression' && keyOf(at.property, at.computed) === name
            ? at.object
            : undefined,
        node,
      );
      return isUnknownPart(key) && owner && depth < 20
        ? mergedArgs(file, [file.meta, ...layersOf(file, owner)], depth + 1)
        : new Map([[key, node]]);
    }),
  );
}

function argOf(file: StoryFile, key: string, written: Node, print: Print): Arg {
  const { values } = file;
  if (written.type === 'Property') {
    if (isUnknownPart(key) || !isFunction(written.value)) throw new NoSnippet();
    const text = `${written.value.async ? 'async ' : ''}function ${print(written.value)}`;
    return { key, text, node: written.value };
  }
  const resolved = values.resolve(written);
  const spy = spyIn(file, resolved);
  if (spy) return spy.does ? argOf(file, key, spy.does, print) : { key, text: emptyFunction };
  // A constant keeps its name, but what is taken from another story is written out.
  const isBorrowed = [...namesIn(written)].some((one) => isStoryPart(file, one));
  const node = isBorrowed
    ? resolved
    : unwrap(written).type === 'Literal'
      ? unwrap(written)
      : written;
  const shown = node.type === 'ParenthesizedExpression' ? node.expression : node;
  return { key, text: print(shown), node: shown };
}

/** Whether a name is that of the meta or of a story. */
export const isStoryPart = ({ module, metaName, stories }: StoryFile, name: string): boolean =>
  name === metaName || stories.some((story) => module.exports.get(story)!.local === name);

/** Whether an argType's `if` holds. */
function isIncluded(
  { values }: StoryFile,
  condition: Properties | undefined,
  args: Properties,
): boolean {
  if (!condition) return true;
  const known = (node: Node): unknown => {
    const value = values.literal(node);
    if (value === undefined) throw new NoSnippet();
    return value;
  };
  const read: Condition = Object.fromEntries(
    [...condition].map(([key, node]) => [key, known(node)]),
  );
  // It depends on a global.
  if (!read.arg) throw new NoSnippet();
  const tested = args.get(read.arg);
  return holds(read, { [read.arg]: tested && known(tested) }, {});
}

/** The args that a story is rendered with. `layers` are the meta's and then its own. */
export function argsOf(file: StoryFile, layers: Properties[], print: Print): Arg[] {
  const { values } = file;
  const args = mergedArgs(file, layers);
  const spies: Arg[] = [];
  const conditions = new Map<string, Properties>();
  for (const [key, node] of layers.flatMap((one) => [...values.properties(one.get('argTypes'))])) {
    const argType = values.properties(node);
    const value = args.get(key);
    if (argType.has('action') && !value) spies.push({ key, text: emptyFunction });
    if (argType.has('if') && value) conditions.set(key, values.properties(argType.get('if')));
    if (!argType.has('mapping') || !value) continue;
    const mapping = values.properties(argType.get('mapping'));
    const option = values.literal(value);
    if (option === undefined ? isJsx(values.resolve(value)) : isWhole(mapping)) {
      args.set(key, mapping.get(String(option)) ?? value);
    } else throw new NoSnippet();
  }
  const given = [...args]
    .filter(([key]) => isIncluded(file, conditions.get(key), args))
    .map(([key, node]) => argOf(file, key, node, print));
  // An action must not replace a handler that a spread brings.
  const all = isWhole(args) ? [...given, ...spies] : [...spies, ...given];
  return [...new Map(all.map((arg) => [arg.key, arg])).values()];
}

const stringOf = ({ node }: Arg): string | undefined =>
  node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;

export function asAttribute(arg: Arg, name = arg.key): string {
  if (isUnknownPart(name)) return `{...${arg.text}}`;
  if (!/^[A-Za-z_$][\w$-]*$/.test(name)) return `{...{ ${JSON.stringify(name)}: ${arg.text} }}`;
  const text = stringOf(arg);
  if (text !== undefined && /^[^"&\p{C}]*$/u.test(text)) return `${name}="${text}"`;
  if (arg.text === 'true') return name;
  const isBlock = arg.node && isJsx(arg.node) && arg.text.includes('\n');
  return isBlock ? `${name}={\n${indent(arg.text)}\n}` : `${name}={${arg.text}}`;
}

export function asChild(arg: Arg, mayBeText = true): string {
  const text = mayBeText && stringOf(arg);
  if (text && text === text.trim() && /^[^{}<>&\p{C}]*$/u.test(text)) return text;
  return arg.node && isJsx(arg.node) ? arg.text : `{${arg.text}}`;
}

export function asObject(args: Arg[], isTyped: boolean): string {
  const lines = args.map(({ key, text: written, node }) => {
    // The code may call a spy with arguments.
    const text = isTyped && !node ? '(..._: unknown[]) => {}' : written;
    if (isUnknownPart(key)) return `...${text},`;
    return `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)}: ${text},`;
  });
  return lines.length > 0 ? `{\n${indent(lines.join('\n'))}\n}` : '{}';
}
