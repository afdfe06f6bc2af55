import type { ChildNode } from 'postcss';
import { isExternal } from '../../base/addresses.ts';
import type { Place } from '../../base/errors/author-error.ts';
import { relativePath } from '../../base/files/disk.ts';
import { readImport } from '../../base/modules/css-imports.ts';
import { findStylesheet, parseStylesheet } from '../../base/modules/read-stylesheet.ts';
import { joinLines } from '../../base/text.ts';
import { scopesOf, withinMedia, type Scope } from './declaration-scope.ts';
import type { Whereabouts } from '../../base/modules/find-file.ts';

export interface Definition extends Scope {
  name: string;
  value: string;
  description: string;
  isImportant?: boolean;
  /** The `initial-value` of an `@property` rule. */
  isInitial?: boolean;
  /** It came with Tailwind, which the stylesheet that was asked for only imports. */
  isTailwinds?: boolean;
}

const tailwindPackage = /[\\/]node_modules[\\/](tailwindcss|@tailwindcss|tw-animate-css)[\\/]/;

const startsLine = (node: ChildNode): boolean => node.raws.before?.includes('\n') ?? false;

function descriptionOf(node: ChildNode): string {
  const [before, after] = [node.prev(), node.next()];
  const trails = after?.type === 'comment' && !startsLine(after);
  const leads =
    before?.type === 'comment' &&
    (startsLine(before) || !before.prev()) &&
    !/\n\s*\n/.test(node.raws.before ?? '');
  const text = trails ? after.text : leads ? before.text : '';
  if (/^(stylelint-|prettier-|--[\w-]+\s*:)/.test(text)) return '';
  return text.replace(/^[ \t]*(\*(?=\s|$))?[ \t]*/gm, '').trim();
}

/** Every custom property of a stylesheet and of those it imports, in source order. */
export function readDefinitions(site: Whereabouts, from: string, page: string): Definition[] {
  const found: Definition[] = [];

  function read(request: string, importers: string[], sheet: Scope, place?: Place): void {
    const file = findStylesheet(request, importers.at(-1)!, site, place);
    if (importers.includes(file)) return;
    const name = relativePath(site.root, file);
    const isTailwinds = tailwindPackage.test(file) && !tailwindPackage.test(importers[1] ?? file);
    const add = (
      node: ChildNode,
      own: Pick<Definition, 'name' | 'value'> & Partial<Definition>,
    ): void => {
      const value = joinLines(own.value).trim();
      for (const scope of scopesOf(node.parent, sheet)) {
        const description = descriptionOf(node);
        // A stylesheet that Tailwind has compiled holds its working variables.
        const isWorking = own.name.startsWith('--tw-');
        found.push({ ...scope, ...own, value, description, isTailwinds: isTailwinds || isWorking });
      }
    };

    parseStylesheet(file, name).walk((node) => {
      if (node.type === 'decl' && node.prop.startsWith('--')) {
        add(node, { name: node.prop, value: node.value, isImportant: node.important });
      } else if (node.type === 'atrule' && node.name === 'property') {
        node.walkDecls('initial-value', ({ value }) =>
          add(node, { name: node.params.trim(), value, isInitial: true }),
        );
      } else if (node.type === 'atrule' && node.name === 'import') {
        const { url, conditions } = readImport(node.params);
        if (isExternal(url)) return;
        const media = conditions.replace(/\b(layer|supports|source|theme|prefix)(\(.*?\))?/g, '');
        const isLayered = sheet.isLayered || /\blayer\b/.test(conditions);
        read(url, [...importers, file], withinMedia({ ...sheet, isLayered }, media), {
          file: name,
          line: node.source?.start?.line,
        });
      }
    });
  }

  read(from, [page], { scheme: undefined, subject: '', isConditional: false, isLayered: false });
  return found;
}
