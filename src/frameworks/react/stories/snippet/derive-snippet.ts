import { parseSync } from '../../../../base/modules/astro-vite.ts';
import { printSlice, sliceModule, type Redirect } from '../../exports/slice-module.ts';
import {
  descend,
  isFunction,
  isJsx,
  mentions,
  namesBoundBy,
  namesDeclaredIn,
  namesIn,
  unwrap,
  type FunctionNode,
  type Node,
} from '../../exports/syntax.ts';
import { isWhole, merge, type Properties } from '../static-values.ts';
import { storyNamed, type StoryFile } from '../story-file.ts';
import { finished, indent, printer, type Print, type Replace } from './code-text.ts';
import { callsHooks, elementWith, inlineArgs, isSteady, needsIdentity } from './inline-args.ts';
import { NoSnippet } from './no-snippet.ts';
import {
  argsOf,
  asObject,
  isStorybook,
  isStoryPart,
  withoutSpies,
  type Arg,
} from './story-args.ts';

/** What a component does: statements, and then perhaps an expression that it returns. */
interface Body {
  statements: string;
  result?: string;
  /** Whether its result is an element that means the same inside another component. */
  isMovable?: boolean;
}

function componentText(name: string, { statements, result }: Body): string {
  const isBlock = result?.startsWith('<') && result.includes('\n');
  const last = result && (isBlock ? `return (\n${indent(result)}\n);` : `return ${result};`);
  return `function ${name}() {\n${indent([statements, last].filter(Boolean).join('\n'))}\n}`;
}

function bodyOf({ body }: FunctionNode, print: Print): Body {
  const [first, second] = body!.type === 'BlockStatement' ? body!.body : [];
  const returned = first?.type === 'ReturnStatement' && !second ? first.argument : body;
  if (returned && returned.type !== 'BlockStatement') {
    const result = unwrap(returned);
    return {
      statements: '',
      result: print(result),
      isMovable: isJsx(result) && !callsHooks(result),
    };
  }
  const inside = print(body!).slice(1, -1).replace(/^ *\n/, '').trimEnd();
  const margin = /^[ \t]*/.exec(inside)![0];
  return { statements: inside.replaceAll(`\n${margin}`, '\n').trimStart() };
}

/** Writes one story as a component, with what it needs before it. */
class SnippetWriter {
  readonly #file: StoryFile;
  readonly #printWith: (replace?: Replace) => Print;
  readonly #taken: Set<string>;
  readonly #isTyped: boolean;
  readonly parts: string[] = [];
  /** The names that `parts` declare. */
  readonly declared: string[] = [];

  constructor(file: StoryFile, isTyped: boolean) {
    this.#file = file;
    this.#isTyped = isTyped;
    const [printWith, spies] = [printer(file.module), withoutSpies(file)];
    this.#printWith = (replace) =>
      printWith((node, print) => replace?.(node, print) ?? spies(node, print));
    this.#taken = new Set(namesIn(file.module.program));
  }

  write(name: string): void {
    const { values, meta } = this.#file;
    const own = storyNamed(this.#file, name);
    // It comes from another file.
    if (!own) throw new NoSnippet();
    const layers = [meta, ...own];
    const all = merge(layers);
    if (!isWhole(all) || all.has('loaders') || all.has('beforeEach')) throw new NoSnippet();

    const decorators = [...own, meta].flatMap((one) => values.items(one.get('decorators')));
    const hasState = decorators.some((one) => callsHooks(values.resolve(one)));
    let body = this.#render(all, hasState, () => argsOf(this.#file, layers, this.#printWith()));
    for (const decorator of decorators) body = this.#decorate(body, decorator);
    this.parts.push(`export default ${componentText(this.#freeName('Example'), body)}`);
  }

  #freeName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name); count++) name = `${wanted}${count}`;
    this.#taken.add(name);
    return name;
  }

  /** A function of the file's own that does not look at the story's context. */
  #plainFunction(written: Node): FunctionNode | undefined {
    const resolved = this.#file.values.resolve(written);
    const node = resolved.type === 'Property' ? resolved.value : resolved;
    if (!isFunction(node)) return undefined;
    const used = namesIn(node.body!);
    if (
      node.async ||
      node.params
        .slice(1)
        .flatMap(namesBoundBy)
        .some((one) => used.has(one))
    ) {
      throw new NoSnippet();
    }
    return node;
  }

  /** `hasState` says that a decorator may render it again. */
  #render(story: Properties, hasState: boolean, args: () => Arg[]): Body {
    const written = story.get('render');
    const render = written && this.#plainFunction(written);
    if (!render) {
      const tag = written ?? story.get('component');
      const name = tag ? this.#printWith()(unwrap(tag)) : '';
      if (!/^([A-Z][\w$]*|[\w$]+(\.[\w$]+)+)$/.test(name)) throw new NoSnippet();
      const given = args();
      const result =
        hasState && given.some(needsIdentity)
          ? `<${name} {...${this.#declare(this.#freeName('args'), given)}} />`
          : elementWith(name, given);
      return { statements: '', result, isMovable: true };
    }

    const [parameter] = render.params;
    const used = namesIn(render.body!);
    if (!namesBoundBy(parameter ?? null).some((one) => used.has(one)))
      return bodyOf(render, this.#printWith());
    const given = args();
    const inline = inlineArgs(parameter!, render.body!, given, hasState);
    return inline ? bodyOf(render, this.#printWith(inline)) : this.#withConstant(render, given);
  }

  /** Args that cannot be written in place become a constant, which is made once, as they are. */
  #declare(name: string, args: Arg[]): string {
    const isExact = this.#isTyped && args.every(isSteady) && args.length > 0;
    if (args.some(({ node }) => node && namesIn(node).has(name))) throw new NoSnippet();
    this.parts.push(
      `const ${name} = ${asObject(args, this.#isTyped)}${isExact ? ' as const' : ''};`,
    );
    this.declared.push(name);
    return name;
  }

  #withConstant(render: FunctionNode, args: Arg[]): Body {
    const print = this.#printWith();
    const parameter = render.params[0]!;
    const written = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
    const [first] = written.type === 'ObjectPattern' ? written.properties : [];
    const pattern = first?.type === 'RestElement' ? first.argument : written;
    const name = pattern.type === 'Identifier' ? pattern.name : this.#freeName('args');
    this.#declare(name, args);

    const body = bodyOf(render, print);
    if (pattern.type === 'Identifier') return body;
    const { typeAnnotation } = pattern as { typeAnnotation?: Node | null };
    const untyped = { ...pattern, end: typeAnnotation?.start ?? pattern.end };
    const statements = [`const ${print(untyped)} = ${name};`, body.statements];
    return { ...body, statements: statements.filter(Boolean).join('\n'), isMovable: false };
  }

  #decorate(inner: Body, written: Node): Body {
    const decorator = this.#plainFunction(written);
    const [story] = decorator?.params ?? [];
    if (!decorator || story?.type !== 'Identifier') throw new NoSnippet();

    const parents = new Map(descend(decorator.body!));
    const places = [...mentions(decorator.body!)]
      .filter(([{ name }, parent]) => name === story.name && parent?.type !== 'JSXClosingElement')
      .map(([node, parent]) => {
        const outer = parent && parents.get(parent);
        if (parent?.type === 'JSXOpeningElement' && parent.attributes.length === 0) return outer!;
        // The decorator may change what the story is given.
        if (parent?.type !== 'CallExpression' || parent.callee !== node || parent.arguments[0])
          throw new NoSnippet();
        const isChild =
          outer?.type === 'JSXExpressionContainer' && parents.get(outer)?.type !== 'JSXAttribute';
        return isChild ? outer : parent;
      });

    let content = inner.result!;
    if (!inner.isMovable || namesDeclaredIn(decorator.body!).length > 0) {
      const name = this.#freeName('Content');
      this.parts.push(componentText(name, inner));
      content = `<${name} />`;
    }
    return bodyOf(
      decorator,
      this.#printWith((node) => (places.includes(node) ? content : undefined)),
    );
  }
}

/**
 * A story as a module that needs nothing of Storybook's, with its args and its file's decorators.
 * Returns a function that prints it. Throws `NoSnippet` where there can be none.
 */
export function deriveSnippet(
  file: StoryFile,
  name: string,
  isTyped: boolean,
): (redirect?: Redirect) => string {
  const { module } = file;
  const writer = new SnippetWriter(file, isTyped);
  writer.write(name);
  const last = finished(writer.parts.join('\n\n'));
  const { program, errors } = parseSync('snippet.tsx', last);
  if (errors.length > 0) throw new NoSnippet();

  const wanted = [...namesIn(program)].filter((one) => !writer.declared.includes(one));
  const slice = sliceModule(module, wanted);
  for (const used of slice.names) {
    const source = module.imports.get(used)?.source ?? '';
    const isTaken = writer.declared.includes(used) && (source || module.statements.has(used));
    if (isStorybook(source) || isStoryPart(file, used) || isTaken) throw new NoSnippet();
  }
  return (redirect) => printSlice(module, slice, { last, ...(redirect && { redirect }) });
}
