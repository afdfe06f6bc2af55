import path from 'node:path';
import { AuthorError } from '../base/errors/author-error.ts';
import type { DocsTool } from './docs-tool.ts';
import { addressOf } from './page-address.ts';
import type { Page } from './page-model.ts';

/** Docusaurus reads a slug from the page's folder and Starlight from the root. Elsewhere, a slash in it tells. */
function startsAtRoot(slug: string, tool: DocsTool): boolean {
  if (/^\.\.?(\/|$)/.test(slug)) return false;
  if (slug.startsWith('/') || tool.name === 'starlight') return true;
  return tool.name !== 'docusaurus' && /\/./.test(slug);
}

/** Gives a page the path that its slug asks for. `folder` is the path of the folder that holds its file. */
export function applySlug(page: Page, folder: string, tool: DocsTool): void {
  if (!page.slug || page.path === '404') return;
  const { text, line } = page.slug;
  const joined = path.posix.join('.', startsAtRoot(text, tool) ? '' : folder, text);
  if (/^\.\.(\/|$)/.test(joined) || /:\/\/|[?\\]/.test(text)) {
    page.faults.push(
      new AuthorError(
        `The slug "${text}" is not a path in this site.`,
        'Write a path such as slug: /guides/start, or remove the line.',
        { file: page.source!.name, line },
      ),
    );
    return;
  }
  const moved = addressOf(joined.replace(/^\.(\/|$)|(^|\/)index(\.html)?\/?$|\.html$/, ''));
  if (moved !== page.path) Object.assign(page, { path: moved, movedFrom: page.path });
}
