import { editorCannotImport } from 'virtual:vitrine/words';
import { fill } from '../../../../base/words/fill.ts';
import type { Exports, Runtime, Script } from '../../../../frameworks/edit-support.ts';
import type { ViewSource } from '../../../../frameworks/version.ts';
import { moduleKey, wrapperKey, type Launch, type Loader } from '../protocol.ts';
import { editedScripts } from './report.ts';
import { addStyle } from './styles.ts';

type Factory = (require: (specifier: string) => Exports, exports: Exports) => Promise<void>;

/** Resolves once the element has loaded, or has failed to. */
function addToHead(tag: 'script' | 'link', properties: object): Promise<unknown> {
  return new Promise((resolve) => {
    const handlers = { onload: resolve, onerror: resolve };
    document.head.append(Object.assign(document.createElement(tag), properties, handlers));
  });
}

const loadScript = (src: string, type = ''): Promise<unknown> => addToHead('script', { src, type });

/** Names a missing export, as the browser would for a real module. */
function strictExports(specifier: string, namespace: Record<string | symbol, unknown>): Exports {
  const get = (_: object, name: string | symbol): unknown => {
    if (name === '__esModule') return true;
    if (name in namespace || name === 'then' || typeof name === 'symbol') return namespace[name];
    throw new Error(`"${specifier}" has no export named "${name}".`);
  };
  return new Proxy<Exports>({ ...namespace }, { get });
}

/** Loads the styles that every bare page has, and returns the means to run the reader's code there. */
export async function prepareRuntime(
  { shared, modules, folder, attributes, setup, framework, program, isSandboxed }: Launch,
  { importModule, prefetch, borrow }: Loader,
  view: ViewSource,
): Promise<Runtime> {
  for (const specifier of [
    wrapperKey(framework),
    ...program.scripts.flatMap(({ imports }) => imports),
  ]) {
    const script = modules[moduleKey(folder, specifier)]?.script;
    if (script) prefetch(script);
  }

  const linked = new Set<string>();
  async function linkStyle(href: string): Promise<void> {
    if (linked.has(href)) return;
    linked.add(href);
    const loading = addToHead('link', { rel: 'stylesheet', href });
    if (isSandboxed) addStyle(String(await borrow({ fontsOf: href })));
    await loading;
  }

  async function load(specifier: string): Promise<Exports> {
    const key = moduleKey(folder, specifier);
    if (!Object.hasOwn(modules, key)) {
      throw new Error(fill(editorCannotImport, { name: specifier }));
    }
    const { script, styles } = modules[key]!;
    await Promise.all(styles.map(linkStyle));
    return strictExports(specifier, (await importModule(script!)).namespace as Exports);
  }

  /** Runs code without `eval`. */
  async function run({ kind, code, imports }: Script): Promise<Exports | undefined> {
    const scope = window as { vitrineModule?: Factory };
    const text =
      kind === 'module' ? `vitrineModule = async (require, exports) => {${code}\n}` : code;
    const url = URL.createObjectURL(new Blob([text], { type: 'text/javascript;charset=utf-8' }));
    editedScripts.add(url);
    await loadScript(url);
    const factory = scope.vitrineModule;
    if (!factory) return undefined;
    delete scope.vitrineModule;

    const loaded = new Map<string, Exports>();
    for (const specifier of imports) loaded.set(specifier, await load(specifier));
    const exports = {};
    await factory((specifier) => loaded.get(specifier)!, exports);
    return exports;
  }

  async function startLibrary(): Promise<void> {
    for (const src of setup) await importModule(src);
    for (const { src, isModule } of shared.scripts)
      await (isModule ? importModule(src) : loadScript(src));
  }

  const loadWrapper = async (): Promise<Exports | undefined> =>
    modules[wrapperKey(framework)] && load(wrapperKey(framework));

  await Promise.all(shared.styles.map(linkStyle));
  return { attributes, view, startLibrary, load, loadWrapper, run, loadScript, addStyle };
}
