import type { Launch, Loader, Loan, ModuleParts } from '../protocol.ts';

/**
 * The frame's first script. It is served as a classic script, so it can import only types.
 *
 * A sandboxed frame has no origin, and most static hosts would refuse it a module. So the page
 * fetches the very modules that its demos use, and the frame runs them from `blob:` URLs.
 */
(() => {
  const borrow = (loan: Loan): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) =>
        data.error ? reject(new Error(data.error)) : resolve(data.result);
      parent.postMessage({ loan }, '*', [port2]);
    });

  const linked = new Map<string, Promise<string>>();
  async function makeBlob(url: string): Promise<string> {
    const parts = (await borrow({ module: url })) as ModuleParts;
    const texts = parts.map((part) => (typeof part === 'string' ? part : link(part.url)));
    return URL.createObjectURL(new Blob(await Promise.all(texts), { type: 'text/javascript' }));
  }
  function link(url: string): Promise<string> {
    if (!linked.has(url)) linked.set(url, makeBlob(url));
    return linked.get(url)!;
  }

  addEventListener('message', async function launch({ source, data }: MessageEvent<Launch>) {
    if (source !== parent) return;
    removeEventListener('message', launch);
    const urlToImport = async (path: string): Promise<string> => {
      const { href } = new URL(path, document.baseURI);
      const isBorrowed =
        data.isSandboxed &&
        href.startsWith(new URL('.', new URL(data.start, document.baseURI)).href);
      return isBorrowed ? link(href) : href;
    };
    const importModule: Loader['importModule'] = async (path) => import(await urlToImport(path));
    // A failure shows when the module is imported.
    const prefetch: Loader['prefetch'] = (path) => void urlToImport(path).catch(() => undefined);
    [
      data.runner,
      ...data.shared.scripts.flatMap(({ src, isModule }) => (isModule ? src : [])),
    ].forEach(prefetch);
    // Borrowed modules call this in place of `import()`.
    Object.assign(window, {
      vitrineImport: (from: string, specifier: string) =>
        importModule(new URL(specifier, from).href),
    });
    try {
      const { start } = await importModule(data.start);
      void (start as (launch: Launch, loader: Loader) => unknown)(data, {
        importModule,
        prefetch,
        borrow,
      });
    } catch (cause) {
      const { editorBlocked, editorNotStarted } = data.words;
      const failure = editorNotStarted.replaceAll('{error}', () => String(cause));
      parent.postMessage({ error: cause instanceof TypeError ? editorBlocked : failure }, '*');
    }
  });
})();
