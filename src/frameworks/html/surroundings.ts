import path from 'node:path';
import { DomUtils, parseDocument } from 'htmlparser2';
import { isAddress } from '../../base/addresses.ts';
import { isFile } from '../../base/files/disk.ts';
import { rewriteAttribute } from '../../base/link-attributes.ts';
import { importsOfCss } from '../../base/modules/css-imports.ts';
import type { Import, Surroundings } from '../edit-support.ts';
import { editableImports } from '../editable-imports.ts';
import type { ReadContext, Version } from '../version.ts';
import { specifierOfUrl } from './linked-files.ts';

const isInPackage = (url: string, example: string): boolean =>
  !isAddress(url) && !/^[./]/.test(url) && !isFile(path.join(example, '..', url));

/** What an example imports, and where its relative URLs lead. */
export function surroundings(
  { code, file }: Version,
  { resolveLink }: ReadContext,
): Surroundings | undefined {
  const imports: Import[] = [];
  const urls: string[] = [];
  const attributes: Record<string, string> = {};
  for (const element of DomUtils.findAll(() => true, parseDocument(code).children)) {
    const { type, src, rel, href } = element.attribs;
    if (element.name === 'style') {
      const sheets = importsOfCss(DomUtils.textContent(element));
      // Vite also looks for these in packages, which the editor cannot do.
      if (sheets.some((url) => isInPackage(url, file))) return undefined;
      urls.push(...sheets);
    } else if (element.name === 'script' ? type === 'module' : rel === 'stylesheet') {
      const url = src ?? href;
      const own = url ? [] : editableImports(DomUtils.textContent(element));
      if (!own) return undefined;
      imports.push(...own);
      if (url) urls.push(url);
    } else {
      for (const [name, written] of Object.entries(element.attribs)) {
        const value = rewriteAttribute(name, written, resolveLink);
        if (value !== written) attributes[`${name}=${written}`] = value;
      }
    }
  }
  const files = urls
    .filter((url) => !isAddress(url))
    .map((url) => ({ specifier: specifierOfUrl(url), isForEffect: true }));
  return { imports: [...imports, ...files], attributes };
}
