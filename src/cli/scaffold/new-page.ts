import path from 'node:path';
import { stringify } from 'yaml';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { listFolder, relativePath } from '../../base/files/disk.ts';
import { writeFiles } from '../../base/files/write-files.ts';
import { installedVersion } from '../../base/package-paths.ts';
import { pageExtension, slugify, titleFromName } from '../../pages/page-address.ts';
import { findSite } from './find-site.ts';
import {
  examplesFor,
  frameworkPackages,
  listedFrameworks,
  type FrameworkName,
} from './framework-packages.ts';
import { readPackage } from './package-file.ts';
import { fillTemplate } from './template.ts';

const kinds = ['component', 'guideline'];

/** Those that the site can build. It may have React from its workspace, without listing it. */
function frameworksOf(root: string): FrameworkName[] {
  const listed = listedFrameworks(readPackage(root) ?? {});
  const candidates: FrameworkName[] = listed.length > 0 ? listed : ['react'];
  return candidates.filter((name) => installedVersion(frameworkPackages[name].at(-1)!));
}

/** Writes a page that builds as it stands, and returns its files. Nothing is overwritten. */
export function newPage([kind = '', ...words]: string[], cwd: string): string[] {
  if (!kinds.includes(kind)) {
    throw new AuthorError(
      kind ? `There is no kind of page called "${kind}".` : 'Say which kind of page to make.',
      suggest(kind, kinds),
    );
  }
  const name = words.join(' ').trim();
  if (!/[\p{L}\p{N}]/u.test(name) || /^[./\\]|\.\.[/\\]/.test(name)) {
    throw new AuthorError(
      `The ${kind} needs a name made of words, not a path.`,
      `For example: vitrine new ${kind} "${kind === 'component' ? 'Date picker' : 'Link text'}"`,
    );
  }

  const { root, content } = findSite(cwd);
  const section = path.join(root, content, `${kind}s`);
  const slug = slugify(name);
  const taken = listFolder(section).find(
    (other) => slugify(other.replace(pageExtension, '')) === slug,
  );
  if (taken) {
    throw new AuthorError(
      `${relativePath(root, path.join(section, taken))} already exists.`,
      'Choose another name, or edit that page.',
    );
  }

  const title = stringify(titleFromName(name.replace(/\s+/g, ' ')), { lineWidth: 0 }).trim();
  const files = examplesFor(frameworksOf(root), fillTemplate(kind, { title, slug }));
  writeFiles(path.join(section, slug), files);
  return files.map(([file]) => relativePath(cwd, path.join(section, slug, file)));
}
