import path from 'node:path';
import { moduleIdOf } from '../base/modules/module-ids.ts';
import type { ExampleFile, Runnable, Wrapper } from './version.ts';

const quote = JSON.stringify;

const wrapperImport = (wrapper: Wrapper | undefined): string =>
  wrapper ? `import * as wrapper from ${quote(moduleIdOf(wrapper.file))};` : 'const wrapper = {};';

// The ids have a hyphen before their ending, as Svelte would compile `name.svelte.mount.js` itself.

/** Runs a file that is one component. `client` is a module whose `mounter` makes a `Mount` of it. */
export function componentEntries(
  { file }: ExampleFile,
  wrapper: Wrapper | undefined,
  client: string,
): Runnable {
  const id = moduleIdOf(file);
  const imports = `${wrapperImport(wrapper)}\nimport Example from ${quote(id)};`;
  const served = {
    id: `${id}-served.js`,
    code: `${imports}\nexport { Example, wrapper };`,
    isImported: true,
  };
  const mount = [
    `import { mounter } from ${quote(client)};`,
    imports,
    'export const mount = mounter({ Example, wrapper });',
  ];
  return {
    entries: [served],
    mount: { id: `${id}-mount.js`, code: mount.join('\n') },
    serverModule: served.id,
  };
}

/** Runs a playground's copy of such a file, whose text is `code`. */
export function copyEntries(
  { file, wrapper }: ExampleFile & { wrapper: Wrapper | undefined },
  code: string,
  client: string,
): Runnable {
  const id = moduleIdOf(file);
  const copy = {
    id: `${id}-playground${path.extname(file).toLowerCase()}`,
    code,
    isImported: true,
  };
  const mount = [
    `import { mounter } from ${quote(client)};`,
    wrapperImport(wrapper),
    // The stylesheets of the original tell whether the example has a dark theme.
    `import ${quote(id)};`,
    // Pages link those only. The copy's scoped styles have other names, and this import loads them.
    `const { default: Example, ...exports } = await import(${quote(copy.id)});`,
    'export const mount = mounter({ ...exports, Example, wrapper });',
  ];
  return { entries: [copy], mount: { id: `${copy.id}-mount.js`, code: mount.join('\n') } };
}
