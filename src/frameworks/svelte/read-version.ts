import type { AST } from 'svelte/compiler';
import { AuthorError } from '../../base/errors/author-error.ts';
import { parseSvelte, spanOf, sveltePackage } from '../../base/modules/parse-svelte.ts';
import { packagePath } from '../../base/package-paths.ts';
import { rejectMissingPackages, type NeededPackage } from '../../base/site-packages.ts';
import { componentEntries } from '../component-entries.ts';
import type { ExampleFile, ReadContext, Runnable } from '../version.ts';

export const client = packagePath('src/frameworks/svelte/mount.client.ts');

export const packages: NeededPackage[] = [
  sveltePackage,
  { name: '@sveltejs/vite-plugin-svelte', range: '>=6', orElse: '@astrojs/svelte' },
];

export function readVersion(source: ExampleFile, { wrapper, settings }: ReadContext): Runnable {
  rejectMissingPackages(settings.root, 'A Svelte example', packages);
  parseSvelte(source.code, source.name, settings.root);
  return { ...componentEntries(source, wrapper, client), root: settings.root };
}

function takesTheme({ instance }: AST.Root, code: string): boolean {
  return (instance?.content.body ?? []).some((statement) => {
    const isExported = statement.type === 'ExportNamedDeclaration';
    const node = isExported ? statement.declaration : statement;
    if (node?.type !== 'VariableDeclaration') return false;
    return node.declarations.some(({ id, init }) => {
      if (isExported) return id.type === 'Identifier' && id.name === 'theme';
      if (!init || !code.startsWith('$props()', spanOf(init).start)) return false;
      if (id.type === 'Identifier') return code.includes(`${id.name}.theme`);
      const taken = id.type === 'ObjectPattern' ? id.properties : [];
      return taken.some((one) => 'key' in one && 'name' in one.key && one.key.name === 'theme');
    });
  });
}

/** Returns whether the wrapper takes `theme` from its props. */
export function checkWrapper({ code, name }: ExampleFile, root: string): boolean {
  const parsed = parseSvelte(code, name, root);
  if (/\bchildren\b|<slot\b|\{\.\.\./.test(code)) return takesTheme(parsed, code);
  throw new AuthorError(
    'This wrapper does not render its children, so no example would be shown.',
    'Take children from $props(), and put {@render children()} where the example belongs.',
    { file: name, line: 1 },
  );
}
