import type { ParseResult } from 'vite';
import { rejectUnsupportedVersions } from '../../base/check-versions.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import type { BrowserEntry } from '../../base/modules/browser-entry.ts';
import { checkScript, exportedNames } from '../../base/modules/check-script.ts';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import { rememberedDuring } from '../../base/remembered.ts';
import { rejectMissingPackages } from '../../base/site-packages.ts';
import type { ExampleFile, ReadContext, Runnable, Wrapper } from '../version.ts';
import { codeOfExports } from './exports/slice-module.ts';
import { parseModule } from './exports/source-module.ts';
import { mountEntry } from './mount-entry.ts';
import { readsProp } from './reads-prop.ts';
import { readStory } from './stories/read-story.ts';
import { holdsStories } from './stories/story-file.ts';

const quote = JSON.stringify;

export const packages = ['react', 'react-dom', '@astrojs/react'].map((name) => ({ name }));

function checkComponent({ name, code }: ExampleFile, noun: string, signature: string): ParseResult {
  const place = { file: name, line: 1 };
  const parsed = checkScript(code, name.endsWith('.ts') ? 'ts' : 'tsx', place);
  const exported = exportedNames(parsed);
  if (exported.includes('default')) return parsed;
  throw new AuthorError(
    `This ${noun} has no default export.`,
    `Export its component: export default function ${signature} { … }`,
    place,
  );
}

/** Returns whether the wrapper takes `theme` from its props. */
export function checkWrapper(file: ExampleFile): boolean {
  const { program } = checkComponent(file, 'wrapper', 'Wrapper({ children, theme, dir })');
  return readsProp(program, 'theme');
}

/** How a module's default export runs. `entries` are those that it is made of. */
function runnable(moduleId: string, entries: BrowserEntry[], wrapper?: Wrapper): Runnable {
  const mount = mountEntry(moduleId, { wrapper });
  if (!wrapper) return { entries, mount, serverModule: moduleId };
  const wrapped = {
    id: `${moduleId}.wrapped.js`,
    code: `export { default as Wrapper } from ${quote(moduleIdOf(wrapper.file))};
      export { default } from ${quote(moduleId)};`,
    isImported: true,
  };
  return { entries: [...entries, wrapped], mount, serverModule: wrapped.id };
}

const checkReact = rememberedDuring((_, root: string) => {
  rejectMissingPackages(root, 'A React example', packages);
  rejectUnsupportedVersions(root, ['react', 'react-dom']);
});

export function readVersion(source: ExampleFile, context: ReadContext): Runnable {
  const { wrapper, settings } = context;
  checkReact(context.reading, settings.root);
  const { file, name, exportName } = source;
  const moduleId = moduleIdOf(file);
  if (!exportName) {
    checkComponent(source, 'example', 'Example()');
    return runnable(moduleId, [], wrapper);
  }
  if (holdsStories(source)) return readStory(source, context);
  const code = codeOfExports(parseModule(source.code, name), [exportName]);
  if (exportName === 'default') return { ...runnable(moduleId, [], wrapper), code };
  const picked = {
    id: `${moduleId}.${exportName}.js`,
    code: `export { ${exportName} as default } from ${quote(moduleId)};`,
    isImported: true,
  };
  return { ...runnable(picked.id, [picked], wrapper), code };
}
