import path from 'node:path';
import type { Element } from 'domhandler';
import { escape } from 'html-escaper';
import { DomUtils, parseDocument } from 'htmlparser2';
import MagicString from 'magic-string';
import type { BrowserEntry } from '../../base/modules/browser-entry.ts';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import { isFile, relativePath } from '../../base/files/disk.ts';
import type { ExampleFile, ReadContext, Runnable } from '../version.ts';
import { splitLibraryImports } from './split-imports.ts';
import { rewriteAttribute } from '../../base/link-attributes.ts';
import { decodeAddress, isAddress } from '../../base/addresses.ts';
import { checkScript } from '../../base/modules/check-script.ts';
import { fitMarkup, isDocument, markupForRerun } from './fit-markup.ts';
import { openingTagAt } from './opening-tag.ts';
import { lineAt } from '../../base/files/line-at.ts';

/**
 * Parts an HTML example into markup, and styles and module scripts for the bundler. As files of
 * their own these pass a strict Content-Security-Policy, and can import packages.
 */
export function readVersion(
  { file, name, code }: ExampleFile,
  { settings, resolveLink }: ReadContext,
): Runnable {
  const markup = new MagicString(code);
  const entries: BrowserEntry[] = [];
  const lineOf = (element: Element): number => lineAt(code, element.startIndex!);

  const entryOf = (element: Element): BrowserEntry | undefined => {
    const { type, src, rel, href, media } = element.attribs;
    const isScript = element.name === 'script' && type === 'module';
    const isStyle = element.name === 'style' || (element.name === 'link' && rel === 'stylesheet');
    if (!isScript && (!isStyle || media)) return undefined;

    const address = src ?? href;
    if (address === undefined) {
      const text = DomUtils.textContent(element);
      if (isScript) checkScript(text, 'js', { file: name, line: lineOf(element) });
      return {
        id: `${moduleIdOf(file)}.${entries.length}.${isScript ? 'js' : 'css'}`,
        code: isScript ? splitLibraryImports(text) : text,
      };
    }
    if (isAddress(address)) return undefined;
    const target = path.posix.join(path.posix.dirname(file), decodeAddress(address));
    if (isFile(target)) return { id: moduleIdOf(target) };
    throw new AuthorError(
      `This example loads "${address}", which does not exist.`,
      `Add ${relativePath(settings.root, target)}, or correct the address.`,
      { file: name, line: lineOf(element) },
    );
  };

  const document = parseDocument(code, { withStartIndices: true, withEndIndices: true });
  for (const element of DomUtils.findAll(() => true, document.children)) {
    const start = element.startIndex!;
    const entry = entryOf(element);
    if (entry) {
      entries.push(entry);
      markup.remove(start, element.endIndex! + 1);
      continue;
    }
    const attributes = Object.entries(element.attribs).map(([key, written]) => ({
      key,
      written,
      value: rewriteAttribute(key, written, resolveLink),
    }));
    if (attributes.every(({ written, value }) => written === value)) continue;
    const rewritten = attributes.map(({ key, value }) =>
      value ? `${key}="${escape(value)}"` : key,
    );
    markup.update(start, openingTagAt(code, start).end, `<${element.name} ${rewritten.join(' ')} `);
  }
  const fitted = fitMarkup(markup.toString());
  return {
    markup: { served: fitted, again: markupForRerun(fitted) },
    isDocument: isDocument(code),
    entries,
  };
}
