// Text from other files has links that start from their folders, and labels that the page may have too.
import path from 'node:path';
import { escape, unescape } from 'html-escaper';
import type { Definition, Nodes } from 'mdast';
import { markdownToMdast, mdxToMdast } from 'satteri';
import { decodeAddress, isExternal } from '../../base/addresses.ts';
import { relativePath, statOf } from '../../base/files/disk.ts';
import { rewriteAttribute } from '../../base/link-attributes.ts';
import { features, walk } from '../markdown/parse.ts';
import { applyEdits, foldersOf, rewriteBoth, type Edit, type Line, type Origin } from './lines.ts';

/** A link leads from the file that it is written in. If it finds nothing there, an include's leads from the page. */
function rebase(url: string, origin: Origin, pageFile: string): string {
  const [, name = '', suffix = ''] = /^([^?#]*)(.*)/s.exec(url)!;
  if (!name || name.startsWith('/') || isExternal(url)) return url;
  const targets = foldersOf(origin).map((folder) => path.join(folder, decodeAddress(name)));
  const exists = (target: string): boolean =>
    ['', '.md', '.mdx'].some((end) => statOf(target.replace(/\.html$|[\\/]$/, '') + end));
  const target = targets.find(exists) ?? (origin.isPartial ? targets[0] : undefined);
  if (!target || target === path.join(path.dirname(pageFile), decodeAddress(name))) return url;
  const relative = relativePath(path.dirname(pageFile), target) || '.';
  return encodeURI(relative).replace(/[()]/g, (sign) => (sign === '(' ? '%28' : '%29')) + suffix;
}

function linkEdits(node: Nodes, written: string, resolve: (url: string) => string): Edit[] {
  if ('url' in node) {
    const url = resolve(node.url);
    if (url === node.url) return [];
    const opening = node.type === 'definition' ? written.indexOf(']:') : written.lastIndexOf('](');
    const match = /^(\s*)(<[^>]*>|\S+?(?=\s|\)?$))/.exec(written.slice(opening + 2));
    const from = opening + 2 + (match?.[1]!.length ?? 0);
    return opening < 0 || !match ? [] : [{ from, to: from + match[2]!.length, text: url }];
  }
  const isJsx = node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
  if (!isJsx && node.type !== 'html') return [];
  const firstChild = isJsx ? node.children[0]?.position?.start.offset : undefined;
  const tags = written.slice(0, firstChild && firstChild - node.position!.start.offset!);
  return [...tags.matchAll(/(?<=\s)([\w-]+)=(["'])(.*?)\2/g)].flatMap(
    ({ 0: all, 1: name, 3: value, index }) => {
      const url = rewriteAttribute(name!, unescape(value!), resolve);
      return url === unescape(value!)
        ? []
        : { from: index, to: index + all.length, text: `${name}="${escape(url)}"` };
    },
  );
}

type Labelled = Extract<Nodes, { identifier: string }>;

/** Gives a file's footnote, or a partial's link definition, a label of its own where two files have the same. */
function labelEdit(node: Labelled, written: string, suffix: string): Edit {
  const label = `${node.identifier}${suffix}`;
  if (node.type === 'linkReference' || node.type === 'imageReference') {
    const from = node.referenceType === 'shortcut' ? written.length : written.lastIndexOf('[');
    return { from, to: written.length, text: `[${label}]` };
  }
  const from = written.indexOf('[') + (node.type === 'definition' ? 1 : 2);
  return { from, to: written.indexOf(']', from), text: label };
}

function settle(text: string, lines: Line[], pageFile: string, format: 'md' | 'mdx'): string {
  let nodes: Nodes[];
  try {
    nodes = [...walk((format === 'md' ? markdownToMdast : mdxToMdast)(text, { features }))];
  } catch {
    // The page is parsed again, and the fault reported then.
    return text;
  }
  const originOf = (node: Nodes): Origin => lines[node.position!.start.line - 1]!.origin;
  const keyOf = ({ type, identifier }: Labelled): string =>
    `${type.startsWith('footnote')} ${identifier}`;
  const definitions = Map.groupBy(
    nodes.filter((node): node is Definition => /^(footnoteD|d)efinition$/.test(node.type)),
    keyOf,
  );

  const edits = nodes.flatMap((node) => {
    if (!node.position || node.type === 'root' || !originOf(node).includedBy) return [];
    const origin = originOf(node);
    const start = node.position.start.offset!;
    const written = text.slice(start, node.position.end.offset);
    const found = linkEdits(node, written, (url) => rebase(url, origin, pageFile));
    if ('identifier' in node && (origin.isPartial || node.type.startsWith('footnote'))) {
      const rivals = (definitions.get(keyOf(node)) ?? []).map(originOf);
      const index = rivals.indexOf(origin);
      if (index >= 0 && new Set(rivals).size > 1)
        found.push(labelEdit(node, written, `-part-${index + 1}`));
    }
    return found.map((edit) => ({ ...edit, from: start + edit.from, to: start + edit.to }));
  });
  return applyEdits(text, edits);
}

export const settleIncluded = (lines: Line[], pageFile: string, format: 'md' | 'mdx'): Line[] =>
  rewriteBoth(lines, (text) => settle(text, lines, pageFile, format));
