import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import globals from 'globals';
import { isFile } from '../base/files/disk.ts';

/** The first line of an error's message, to go inside a sentence. */
export const causeOf = (error: unknown): string =>
  String((error as Error | null)?.message ?? error)
    .split('\n')[0]!
    .replace(/\.$/, '');

/** Whether Node cannot load a package that only a bundler can. */
export const needsBundler = (error: unknown): boolean =>
  /Unknown file extension|Directory import|Named export .* not found/.test(causeOf(error));

/** Whether browsers have a global of this name, and Node has none. */
const isBrowserOnly = (name = ''): boolean =>
  Object.hasOwn(globals.browser, name) && Reflect.get(globalThis, name) === undefined;

/** The code around the place that threw, which stack traces give as a path or a URL. */
function codeThatThrew(error: TypeError): string {
  const [, place, line, column] =
    /^ +at (?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(error.stack ?? '') ?? [];
  const file = place?.startsWith('file:') ? fileURLToPath(place) : place;
  if (!file || !isFile(file)) return '';
  const text = readFileSync(file, 'utf8').split('\n')[Number(line) - 1] ?? '';
  // The line may be a whole minified package.
  return text.slice(Math.max(0, Number(column) - 80), Number(column) + 40);
}

/** The message of `globalThis.document.body` names only `body`, so the code is read too. */
function readsMissingGlobal(error: unknown): boolean {
  if (!(error instanceof TypeError)) return false;
  // Node has a `navigator`, with few of its members.
  const reads = `${causeOf(error)} ${codeThatThrew(error)}`.matchAll(
    /\b(navigator|globalThis|global|win|window)\.(?=(\w+))/g,
  );
  return [...reads].some(([, object, name]) =>
    object === 'navigator' ? !(name! in navigator) : isBrowserOnly(name),
  );
}

/** Whether an example that failed on the server may well run in a browser. */
export const needsBrowser = (error: unknown): boolean =>
  needsBundler(error) ||
  isBrowserOnly(/(\w+) is not defined/.exec(causeOf(error))?.[1]) ||
  readsMissingGlobal(error) ||
  /Portals are not|Missing getServerSnapshot/.test(causeOf(error));
