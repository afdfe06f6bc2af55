import { parse } from 'es-module-lexer/js';
import { editorCannotImport, editorNotLoaded } from 'virtual:vitrine/words';
import { fill } from '../../../base/words/fill.ts';
import type { Loan, ModuleParts } from './protocol.ts';

const results = new Map<string, Promise<unknown>>();

/** Keeps a result for later frames, unless it is a failure. */
function once<Result>(key: string, make: () => Promise<Result>): Promise<Result> {
  if (!results.has(key)) {
    const result = make();
    results.set(key, result);
    result.catch(() => results.delete(key));
  }
  return results.get(key) as Promise<Result>;
}

async function fetchFile(url: string | URL): Promise<Response> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(editorNotLoaded);
}

export const fetchJson = <Value>(url: string): Promise<Value> =>
  once(url, async () => (await fetchFile(url)).json());

async function splitModule(url: string): Promise<ModuleParts> {
  const text = await (await fetchFile(url)).text();
  const own = JSON.stringify(url);
  const parts: ModuleParts = [];
  let position = 0;
  const replace = (start: number, end: number, part: ModuleParts[number]): void => {
    parts.push(text.slice(position, start), part);
    position = end;
  };
  for (const found of parse(text)[0]) {
    if (found.type === 'import-meta') replace(found.start, found.end, `({ url: ${own} })`);
    else if (found.type === 'dynamic')
      replace(found.importStart, found.dynamicStart + 1, `vitrineImport(${own}, `);
    else {
      const isOwn = /^\.?\.?\//.test(found.specifier);
      if (isOwn) replace(found.start, found.end, { url: new URL(found.specifier, url).href });
    }
  }
  return [...parts, text.slice(position)];
}

async function dataUrlOf(url: URL): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(await (await fetchFile(url)).blob());
  return new Promise((resolve) => (reader.onload = () => resolve(reader.result as string)));
}

/** A stylesheet's `@font-face` rules, each with the site's own file in it. */
async function fontsOf(url: string): Promise<string> {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(await (await fetchFile(url)).text());
  const facesIn = ({ cssRules }: CSSStyleSheet | CSSGroupingRule): CSSFontFaceRule[] =>
    [...cssRules].flatMap((rule) =>
      rule instanceof CSSGroupingRule ? facesIn(rule) : rule instanceof CSSFontFaceRule ? rule : [],
    );
  const faces = facesIn(sheet).map(async ({ style, cssText }) => {
    const sources = style.getPropertyValue('src');
    // The browser has dropped the formats that it cannot use, and put the URLs in quotes.
    const file = new URL(/url\("(.*?)"\)/.exec(sources)?.[1] ?? 'data:,', url);
    if (file.origin !== origin) return '';
    return dataUrlOf(file).then(
      (data) => cssText.replace(sources, `url("${data}")`),
      () => '',
    );
  });
  return (await Promise.all(faces)).join('\n');
}

/** Fetches for the frame a module from beside `start`, or a stylesheet's fonts. Nothing else. */
export async function lend(loan: Loan, start: string): Promise<unknown> {
  if ('fontsOf' in loan) {
    const { href, origin: host, pathname } = new URL(loan.fontsOf, location.href);
    return host === origin && pathname.endsWith('.css') ? once(href, () => fontsOf(href)) : '';
  }
  const { href } = new URL(loan.module, location.href);
  const folder = new URL('.', new URL(start, location.href)).href;
  if (href.startsWith(folder) && /\.m?js$/.test(href)) return once(href, () => splitModule(href));
  throw new Error(fill(editorCannotImport, { name: href }));
}
