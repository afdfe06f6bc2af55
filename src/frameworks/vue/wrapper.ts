import type { ParseResult } from 'vite';
import type { SFCDescriptor } from 'vue/compiler-sfc';
import { AuthorError } from '../../base/errors/author-error.ts';
import { Visitor } from '../../base/modules/astro-vite.ts';
import { checkScript, exportedNames } from '../../base/modules/check-script.ts';
import { parseCheckedVue, vueCompiler } from '../../base/modules/parse-vue.ts';
import type { ExampleFile } from '../version.ts';

/** Whether a `props` option, as a list or an object, has `theme`. */
function hasThemeOption({ program }: ParseResult): boolean {
  const names: unknown[] = [];
  new Visitor({
    Property({ key, value }) {
      if (!('name' in key) || key.name !== 'props') return;
      const items = value.type === 'ArrayExpression' ? value.elements : [];
      const members = value.type === 'ObjectExpression' ? value.properties : [];
      names.push(...items.map((item) => item?.type === 'Literal' && item.value));
      names.push(...members.map((one) => 'key' in one && 'name' in one.key && one.key.name));
    },
  }).visit(program);
  return names.includes('theme');
}

function hasThemeInSetup(descriptor: SFCDescriptor, root: string): boolean {
  try {
    const { bindings = {} } = vueCompiler(root).compileScript(descriptor, { id: 'wrapper' });
    return String(bindings.theme) === 'props';
  } catch {
    // The props have an imported type, which only the bundler can follow.
    return /\btheme\b/.test(descriptor.source);
  }
}

/** Returns whether the wrapper declares the prop `theme`. */
export function checkWrapper(file: ExampleFile, root: string): boolean {
  const place = { file: file.name, line: 1 };
  if (/\.vue$/i.test(file.name)) {
    const descriptor = parseCheckedVue(file.code, file.name, root);
    const { script, scriptSetup, template } = descriptor;
    if (template && !/\bslots?\b/i.test(file.code)) {
      throw new AuthorError(
        'This wrapper has no slot, so no example would be shown.',
        'Put <slot /> where the example belongs.',
        place,
      );
    }
    if (scriptSetup) return hasThemeInSetup(descriptor, root);
    return hasThemeOption(checkScript(script?.content ?? '', 'ts', place));
  }
  const parsed = checkScript(file.code, file.name.endsWith('x') ? 'tsx' : 'ts', place);
  const exported = exportedNames(parsed);
  if (exported.includes('default') || exported.includes('install')) return hasThemeOption(parsed);
  throw new AuthorError(
    'This wrapper exports neither a component nor "install".',
    'To add plugins to the app, write: export function install(app) { app.use(…); }',
    place,
  );
}
