import path from 'node:path';
import { AuthorError } from '../../base/errors/author-error.ts';
import { readText } from '../../base/files/read-text.ts';
import { configFileIn } from '../../base/options/config-file.ts';

/** The configuration is read as text: running it would need Astro, and may have side effects. */
export function findSite(folder: string): { root: string; content: string } {
  const config = configFileIn(folder);
  if (config) {
    const [, , content = 'content'] =
      /^[^/\n]*\bcontent["']?:\s*(['"])(.+?)\1/m.exec(readText(path.join(folder, config))) ?? [];
    return { root: folder, content };
  }
  if (path.dirname(folder) !== folder) return findSite(path.dirname(folder));
  throw new AuthorError(
    'There is no site here: no astro.config file is in this folder or above it.',
    'Run this in your site\'s folder, or make a site with "vitrine init".',
  );
}
