import type { BrowserEntry } from '../../../base/modules/browser-entry.ts';
import { moduleIdOf } from '../../../base/modules/module-ids.ts';
import { installedVersion, packagePath } from '../../../base/package-paths.ts';
import { rememberedDuring } from '../../../base/remembered.ts';
import type { ReadContext } from '../../version.ts';
import type { Preview } from './find-preview.ts';

const quote = JSON.stringify;

/** Where the installed Storybook, if there is one, has its hooks. */
const previewApiIn = rememberedDuring((_, folder: string): string | undefined => {
  if (Number.parseInt(installedVersion('storybook', folder) ?? '') >= 9)
    return 'storybook/preview-api';
  return installedVersion('@storybook/preview-api', folder) && '@storybook/preview-api';
});

/** A module that exports a story as a component, with its `Wrapper` and `surround`. */
export function storyEntry(
  { file, name, hasMeta }: { file: string; name: string; hasMeta: boolean },
  preview: Preview | undefined,
  { wrapper, reading }: ReadContext,
): BrowserEntry {
  const api = previewApiIn(reading, file.slice(0, file.lastIndexOf('/')));
  const sources = [
    `name: ${quote(name)}, story, viewGlobals: ${quote(preview?.viewGlobals ?? {})}`,
    hasMeta && 'meta',
    preview?.source && 'preview',
    wrapper && 'SiteWrapper',
    api && `loadPreviewApi: () => import(${quote(api)})`,
  ];
  const previewId = quote(moduleIdOf(preview?.source?.file ?? ''));
  const previewImport = `import * as preview from ${previewId};`;
  const lines = [
    `import { composeStory } from ${quote(packagePath('src/frameworks/react/stories/compose-story.ts'))};`,
    wrapper && `import SiteWrapper from ${quote(moduleIdOf(wrapper.file))};`,
    preview?.source && previewImport,
    `import ${hasMeta ? 'meta, ' : ''}{ ${name} as story } from ${quote(moduleIdOf(file))};`,
    `const { Story, Wrapper, surround } = await composeStory({ ${sources.filter(Boolean).join(', ')} });`,
    'export { Story as default, Wrapper, surround };',
  ];
  const code = lines.filter(Boolean).join('\n');
  // A preview that only sets up the browser must not keep a build from checking the snippets.
  const optional = `const preview = await import(${previewId}).catch(() => ({}));`;
  const isOptional = preview?.source && !preview.hasDecorators;
  return {
    id: `${moduleIdOf(file)}.${name}.js`,
    code,
    ...(isOptional && { serverCode: code.replace(previewImport, () => optional) }),
    isImported: true,
  };
}

/** Two modules: some code in a story's folder, and one that exports it as the story's module does. */
export function surroundedEntries(storyId: string, use: string, code: string): BrowserEntry[] {
  const inner = { id: storyId.replace(/js$/, `${use}.tsx`), code, isImported: true };
  const lines = [
    `import { surround, Wrapper } from ${quote(storyId)};`,
    `import Snippet from ${quote(inner.id)};`,
    `export * from ${quote(inner.id)};`,
    'export { Wrapper }; export default surround(Snippet);',
  ];
  return [inner, { id: `${inner.id}.js`, code: lines.join('\n'), isImported: true }];
}
