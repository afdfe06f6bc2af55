import path from 'node:path';
import { globSync } from 'tinyglobby';
import { isFile, isInside, listFolder, relativePath } from '../../../base/files/disk.ts';
import { readText } from '../../../base/files/read-text.ts';
import { normalizePath } from '../../../base/files/slashes.ts';
import { searchForWorkspaceRoot } from '../../../base/modules/astro-vite.ts';
import { moduleAt } from '../../../base/modules/module-at.ts';
import { remembered, rememberedDuring } from '../../../base/remembered.ts';
import type { ExampleFile, Story } from '../../version.ts';
import { parseModule, type SourceModule } from '../exports/source-module.ts';
import { descend, keyOf, type Node } from '../exports/syntax.ts';
import { StaticValues } from './static-values.ts';

/** What a `.storybook` folder gives every story. */
export interface Preview extends Pick<Story, 'staticFolders' | 'head' | 'body'> {
  source: ExampleFile | undefined;
  hasDecorators: boolean;
  /** The names of the globals that follow the demo's theme and direction. */
  viewGlobals: { theme?: string | undefined; dir?: string | undefined };
}

function foldersUpTo(top: string, folder: string): string[] {
  const isLast = folder === top || !isInside(top, folder);
  return isLast ? [top] : [folder, ...foldersUpTo(top, path.posix.dirname(folder))];
}

/** The nearest `.storybook` folder above a story or the site, or else the workspace's only one. */
function storybookFolder(storyFolder: string, root: string): string | undefined {
  const top = normalizePath(searchForWorkspaceRoot(root));
  const nearest = [...foldersUpTo(top, storyFolder), ...foldersUpTo(top, root)]
    .map((folder) => `${folder}/.storybook`)
    .find((folder) => listFolder(folder).length > 0);
  if (nearest || top === root) return nearest;
  const [only, another] = globSync('{*,*/*}/.storybook/main.*', {
    cwd: top,
    absolute: true,
    ignore: ['**/node_modules/**'],
  });
  return only && !another ? path.posix.dirname(only) : undefined;
}

function propertiesIn({ program }: SourceModule, name: string): Node[] {
  return [...descend(program)].flatMap(([node]) => {
    if (node.type === 'Property') return keyOf(node.key, node.computed) === name ? node.value : [];
    const isExport = node.type === 'VariableDeclarator' && keyOf(node.id, false) === name;
    return (isExport && node.init) || [];
  });
}

const readPreview = remembered(
  (code: string, name: string): Pick<Preview, 'hasDecorators' | 'viewGlobals'> => {
    const module = parseModule(code, name);
    const values = new StaticValues(module);
    const globalTypes = propertiesIn(module, 'globalTypes').flatMap((node) => [
      ...values.properties(node),
    ]);
    const offering = (...wanted: string[]): string | undefined =>
      globalTypes.find(([, node]) => {
        const offered = values
          .items(values.at(values.properties(node), ['toolbar', 'items']))
          .map((item) => values.literal(values.properties(item).get('value') ?? item));
        return wanted.every((one) => offered.includes(one));
      })?.[0];
    // The decorators of Storybook's themes addon read the global `theme`.
    const hasThemes = propertiesIn(module, 'themes').some((node) =>
      ['light', 'dark'].every((one) => values.properties(node).has(one)),
    );
    return {
      hasDecorators: propertiesIn(module, 'decorators').some(
        (node) => values.items(node).length > 0,
      ),
      viewGlobals: {
        theme: offering('light', 'dark') ?? (hasThemes ? 'theme' : undefined),
        dir: offering('ltr', 'rtl'),
      },
    };
  },
);

/** The folders that `staticDirs` in `main` names, and the path that each is served at. */
function staticFolders(folder: string, root: string): Story['staticFolders'] {
  const main = moduleAt(`${folder}/main`);
  if (!main) return [];
  const module = parseModule(readText(main), relativePath(root, main));
  const values = new StaticValues(module);
  return propertiesIn(module, 'staticDirs')
    .flatMap((list) => values.items(list))
    .flatMap((item) => {
      const [from, to = ''] = ['from', 'to'].map((key) =>
        values.literal(values.properties(item).get(key)),
      );
      const written = from ?? values.literal(item);
      if (typeof written !== 'string') return [];
      return {
        folder: path.posix.join(folder, written),
        path: path.posix.join('/', String(to)).slice(1),
      };
    });
}

const previewIn = rememberedDuring((_, folder: string, root: string): Preview => {
  const file = moduleAt(`${folder}/preview`);
  const source = file
    ? { file, name: relativePath(root, file), code: readText(file).trimEnd() }
    : undefined;
  const [head = '', body = ''] = ['head', 'body']
    .map((part) => `${folder}/preview-${part}.html`)
    .map((markup) => (isFile(markup) ? readText(markup) : ''));
  return {
    source,
    ...readPreview(source?.code ?? '', source?.name ?? ''),
    staticFolders: staticFolders(folder, root),
    head,
    body,
  };
});

export const previewFor = rememberedDuring((reading, storyFolder: string, root: string) => {
  const folder = storybookFolder(storyFolder, root);
  return folder ? previewIn(reading, folder, root) : undefined;
});
