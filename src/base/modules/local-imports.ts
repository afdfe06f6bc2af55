import { DomUtils, parseDocument } from 'htmlparser2';
import { decodeAddress, isAddress } from '../addresses.ts';
import { isInstalled } from '../package-paths.ts';
import { remembered } from '../remembered.ts';
import { parseSync } from './astro-vite.ts';
import { importsOfCss } from './css-imports.ts';
import { isScript, isStylesheet, languageOf, resolveRelative } from './local-files.ts';
import { moduleAt } from './module-at.ts';
import { aliasedPaths } from './path-aliases.ts';

/** The file that an import names by a relative path, or by an alias in tsconfig.json. */
export const resolveLocal = (specifier: string, importer: string): string | undefined =>
  specifier.startsWith('.')
    ? resolveRelative(specifier, importer)
    : aliasedPaths(specifier, importer)
        .map(moduleAt)
        .find((file) => file && !isInstalled(file));

const importsOfScript = remembered((code: string, language: string): string[] => {
  const { module } = parseSync(`module.${language}`, code, { sourceType: 'module' });
  return [
    ...module.staticImports.map(({ moduleRequest }) => moduleRequest.value),
    ...module.staticExports.flatMap(({ entries }) =>
      entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? []),
    ),
  ];
});

const asRelative = (url: string | undefined): string[] =>
  url && !isAddress(url) ? [`./${decodeAddress(url)}`] : [];

/** For HTML, and for the single-file components that look like it. */
function importsOfMarkup(code: string): string[] {
  const isWanted = (name: string): boolean => ['script', 'style', 'link'].includes(name);
  return DomUtils.getElementsByTagName(isWanted, parseDocument(code)).flatMap((element) => {
    const { src, href, rel } = element.attribs;
    const text = DomUtils.textContent(element);
    return [
      ...asRelative(rel === 'stylesheet' ? href : src),
      ...(element.name === 'script'
        ? importsOfScript(text, 'ts')
        : importsOfCss(text).flatMap(asRelative)),
    ];
  });
}

/** The files that `code` imports or links by a relative path, as if it were the text of `file`. */
export function localImports(file: string, code: string): string[] {
  const specifiers = isScript(file)
    ? importsOfScript(code, languageOf(file))
    : isStylesheet(file)
      ? importsOfCss(code).flatMap(asRelative)
      : importsOfMarkup(code);
  return [...new Set(specifiers.flatMap((specifier) => resolveRelative(specifier, file) ?? []))];
}
