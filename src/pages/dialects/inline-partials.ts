// A partial's text takes the place of its tag, so that its headings, ids and footnotes are the page's.
import path from 'node:path';
import type { Nodes } from 'mdast';
import { mdxToMdast, type MdxJsxFlowElement } from 'satteri';
import { listFolder, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { plain } from '../../base/markdown-text.ts';
import { parseFrontmatter } from '../frontmatter.ts';
import { features, walk } from '../markdown/parse.ts';
import { maskCode, maskSpans } from './find-code.ts';
import { spliceIntoLine } from './includes.ts';
import { componentTags, elementAt, literalsOf, parseTag, tagNameAt } from './jsx.ts';
import {
  applyEdits,
  isBlank,
  madeFrom,
  rewriteBoth,
  trimBlanks,
  type Edit,
  type Line,
} from './lines.ts';
import { bindingsIn, findModules } from './modules.ts';
import { readIncluded } from './read-included.ts';
import type { PageState, Reader, Scope } from './scope.ts';

const childrenLine = /^\s*\{\s*props\.children\s*\}\s*$/;

/** Whether a partial can do only as a module of its own what it does. */
function needsOwnModule(lines: Line[], page: PageState): boolean {
  if (page.format === 'md' || !/x$/i.test(lines[0]?.origin.file ?? '')) return false;
  const blocks = findModules(lines, page);
  const prose = maskCode(lines.filter(({ text }) => !childrenLine.test(text)));
  const isMissing = (file: string): boolean =>
    !listFolder(path.dirname(file)).some((name) => name.startsWith(path.parse(file).name));
  return (
    // These are faults, which are reported best in the partial's own module.
    page.rules.some((rule) => 'load' in rule && new RegExp(`<${rule.name}[\\s/>]`).test(prose)) ||
    blocks.some(({ imports }) =>
      imports.some(({ kind, file }) => kind === 'own' && file && isMissing(file)),
    ) ||
    /\bprops\.children\b/.test(prose) ||
    bindingsIn(blocks).some(
      ([name, meaning]) =>
        /^(default|components)$/.test(name) || (page.bindings.get(name) ?? meaning) !== meaning,
    )
  );
}

/** Writes in the props that are plain text, which also serves `.md` files and twins. */
function fillLiterals(lines: Line[], values: Record<string, unknown>): Line[] {
  const masked = maskCode(lines).split('\n');
  return lines.map((line, index) => {
    const uses = masked[index]!.matchAll(
      /(?<!=\s*|\$)\{\s*((?:props|frontmatter)(?:\.\w+)+)\s*\}/g,
    );
    const edits = [...uses].flatMap(({ 0: code, 1: keys, index: from }) => {
      const value = keys!.split('.').reduce<unknown>((object, key) => Object(object)[key], values);
      if (typeof value !== 'string' && typeof value !== 'number') return [];
      const text = plain(String(value)).replace(/[{|]/g, '\\$&').replace(/\s+/g, ' ');
      return { from, to: from + code.length, text };
    });
    return edits.length > 0 ? madeFrom(line, applyEdits(line.text, edits)) : line;
  });
}

function propsCode(tag: MdxJsxFlowElement | undefined): string {
  const entries = (tag?.attributes ?? []).map((attribute) => {
    if (attribute.type !== 'mdxJsxAttribute') return attribute.value;
    const { name, value } = attribute;
    const code =
      value && typeof value === 'object' ? `(${value.value})` : JSON.stringify(value ?? true);
    return `${JSON.stringify(name)}: ${code}`;
  });
  return `{ ${entries.join(', ')} }`;
}

function expressionsOf(node: Nodes): string[] {
  if (node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression') return [node.value];
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return [];
  return node.attributes.flatMap(({ type, value }) => {
    if (type === 'mdxJsxExpressionAttribute') return value.replace(/^\s*\.\.\./, '');
    return value && typeof value === 'object' ? value.value : [];
  });
}

/** Gives each of the partial's other expressions its own `props` and `frontmatter`, as arguments. */
function bindArguments(text: string, argumentsCode: string): string {
  const reads = /\b(props|frontmatter)\b/;
  if (!reads.test(text)) return text;
  const edits: Edit[] = [];
  try {
    for (const node of walk(mdxToMdast(text, { features }))) {
      let position = node.position?.start.offset ?? 0;
      for (const code of expressionsOf(node).filter(
        (one) => reads.test(one) && !/^\s*\/\*/.test(one),
      )) {
        // The parser takes the indentation off an expression's lines.
        const pattern = code.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s+/g, '\\s+');
        const match = new RegExp(`(?<=[{.]\\s*)${pattern}`).exec(text.slice(position));
        if (!match) continue;
        const from = position + match.index;
        position = from + match[0].length;
        edits.push({
          from,
          to: position,
          text: `((props, frontmatter) => (${match[0]}))(${argumentsCode})`,
        });
      }
    }
  } catch {
    // The page will be parsed with this text in it, and the fault reported then.
  }
  return applyEdits(text, edits);
}

function partialLines(
  file: string,
  tag: MdxJsxFlowElement | undefined,
  source: Line,
  scope: Scope,
): Line[] | undefined {
  const { page } = scope;
  const written = relativePath(path.dirname(source.origin.file), file);
  const lines = trimBlanks(
    readIncluded({ written, candidates: [file], isPartial: true }, source, page),
  );
  const props = propsCode(tag);
  // A line comment in a prop would swallow what follows it, once the prop is on one line.
  if (needsOwnModule(lines, page) || /\/\/.*\n|`[^`]*\n/.test(props)) return undefined;
  if (lines.length === 0) return lines;

  const frontmatter = parseFrontmatter(readText(file), lines[0]!.origin.name).data;
  const translated = scope.file(fillLiterals(lines, { props: literalsOf(tag), frontmatter }), page);
  if (page.format === 'md' || !/x$/i.test(file)) return translated;
  const argumentsCode = `${props.replaceAll('\n', ' ')}, ${JSON.stringify(frontmatter)}`;
  return rewriteBoth(translated, (text, isTwin) =>
    isTwin
      ? text
      : bindArguments(
          text.replace(/^\s*\{\s*props\.children\s*\}\s*$/gm, (line) => line.replace(/\S+/g, '')),
          argumentsCode,
        ),
  );
}

export const readPartialUse: Reader = (lines, at, scope) => {
  const source = lines[at]!;
  const file = scope.names.partials.get(tagNameAt(source) ?? '');
  const element = file && elementAt(lines, at);
  if (element && element.rest.length === 0) {
    const output = partialLines(file, element.node, source, scope)?.flatMap((line) =>
      childrenLine.test(line.twin ?? line.text) && line.origin.file === file
        ? scope.blocks(trimBlanks(element.content), scope)
        : line,
    );
    return output && { end: element.end, output, isBox: true };
  }

  // In a sentence or a table's cell, a partial of one paragraph is that paragraph's text.
  for (const tag of componentTags(maskSpans(source.text))) {
    const inlineFile = tag.kind === 'whole' && scope.names.partials.get(tag.name);
    const output =
      inlineFile && partialLines(inlineFile, parseTag(source.text, tag), source, scope);
    if (!output) continue;
    const text = trimBlanks(output);
    if (text.some(isBlank) && scope.page.format === 'mdx' && /x$/i.test(inlineFile)) continue;
    return { end: at + 1, unread: spliceIntoLine(source, tag.from, tag.to, text) };
  }
  return undefined;
};
