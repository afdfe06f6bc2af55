import type { AST } from 'svelte/compiler';
import { AuthorError } from '../errors/author-error.ts';
import { rejectMissingPackages, requireFromSite, type NeededPackage } from '../site-packages.ts';

export const sveltePackage: NeededPackage = { name: 'svelte', range: '>=5.20' };

export type SvelteNode = AST.Fragment['nodes'][number];

/** The places in the file that Svelte gives its script nodes, and its types leave out. */
export const spanOf = (node: object): { start: number; end: number } =>
  node as { start: number; end: number };

/** A stylesheet may be for a preprocessor. Comments and scripts are matched only to be passed over. */
const withoutStyles = (code: string): string =>
  code.replace(
    /<!--.*?-->|<script[\s>].*?<\/script>|(?<=^[ \t]*|>)(<style(?:\s[^>]*)?>)(.*?)(?=<\/style>)/gms,
    (all, tag?: string, css?: string) => (tag ? tag + css!.replace(/[^\n]/g, ' ') : all),
  );

/** Parses a `.svelte` file with the site's own Svelte. `name` is the file's name in messages. */
export function parseSvelte(code: string, name: string, root: string): AST.Root {
  rejectMissingPackages(root, 'A Svelte component', [sveltePackage]);
  const { parse } = requireFromSite<typeof import('svelte/compiler')>(root, 'svelte', 'compiler');
  try {
    return parse(withoutStyles(code), { modern: true });
  } catch (error) {
    const { message, start } = error as Error & { start?: { line: number } };
    throw new AuthorError(
      `Svelte cannot read this file: ${message.split('\n')[0]!.replace(/\.$/, '')}.`,
      'Fix the code on or just before this line.',
      { file: name, line: start?.line ?? 1 },
    );
  }
}

/** Every node of the markup in the order written, with those beside it. Blocks are entered. */
export function* svelteNodes(
  fragment: AST.Fragment,
): Generator<[node: SvelteNode, siblings: SvelteNode[]]> {
  for (const node of fragment.nodes) {
    yield [node, fragment.nodes];
    for (const part of Object.values(node) as Array<AST.Fragment | null>) {
      if (part?.type === 'Fragment') yield* svelteNodes(part);
    }
  }
}
