import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { AuthorError } from '../../base/errors/author-error.ts';
import { isFile, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { writeFiles } from '../../base/files/write-files.ts';
import { configFileIn } from '../../base/options/config-file.ts';
import { slugify, titleFromName } from '../../pages/page-address.ts';
import { configText, editLinkOf, optionLines } from './config-text.ts';
import { examplesFor } from './framework-packages.ts';
import type { PackageJson } from './own-package.ts';
import { installFolder, readPackage } from './package-file.ts';
import { packageManagerOf } from './package-manager.ts';
import { ignoredTarball, ignoreFolders, repositoryOf } from './repository.ts';
import { runDiscover } from './run-discover.ts';
import { describeSurvey, survey, type Survey } from './survey.ts';
import { fillTemplate } from './template.ts';
import { allowGitDependency, updatePackage } from './update-package.ts';

/** Astro empties its output folder, and a package's own build may live in `dist`. */
function outputFolder(root: string, manifest: PackageJson, hasConfig: boolean): string {
  const { build = 'astro build' } = manifest.scripts ?? {};
  const hasOwnBuild =
    !/\b(astro|vitrine) build\b/.test(build) || /"(\.\/)?dist["/]/.test(JSON.stringify(manifest));
  return hasOwnBuild || (!hasConfig && existsSync(path.join(root, 'dist'))) ? 'dist-docs' : 'dist';
}

const pagesIn = (cwd: string): string[] =>
  globSync('**/*.{md,mdx}', { cwd, ignore: ['**/node_modules/**'] });

const pagesFolder = (root: string): string | undefined =>
  ['content', 'docs', 'doc', 'documentation'].find(
    (folder) => pagesIn(path.join(root, folder)).length > 0,
  );

const sampleComponent = ({ frameworks }: Survey): Array<[string, string]> =>
  examplesFor(
    frameworks,
    fillTemplate(
      'component',
      { title: 'Disclosure', slug: 'disclosure' },
      'content/components/disclosure/',
    ),
  );

/** Makes a site in `root`, or adds one to the package there. Returns what to tell the user. */
export async function initSite(root: string): Promise<string> {
  if (isFile(root)) throw new AuthorError(`${root} is a file.`, 'Name a folder, new or existing.');
  const existing = readPackage(root);
  const manifest = existing ?? {
    name: slugify(path.basename(root)),
    private: true,
    type: 'module',
  };
  mkdirSync(root, { recursive: true });
  const workspace = installFolder(root);
  const { top = workspace, branch } = repositoryOf(root);
  const manager = await packageManagerOf(root);
  const found = survey(root, manifest);

  const packageName = manifest.name ?? path.basename(root);
  // A scope and a name do not read as one phrase, and developers know the package as it is written.
  const title = packageName.startsWith('@') ? packageName : titleFromName(packageName);
  const pages = pagesFolder(root);
  const content = pages ?? 'content';
  const config = configFileIn(root);
  const theirConfig = config ? readText(path.join(root, config)) : '';
  const theirOutDir = /^\s*outDir:\s*['"](.+?)['"]/m.exec(theirConfig)?.[1];
  const outDir = theirOutDir ?? outputFolder(root, manifest, Boolean(config));
  const scripts = updatePackage(root, manifest, found, outDir);

  const editLink = editLinkOf(manifest, branch);
  const adopted = content === 'content' ? undefined : content;
  // One broken link in docs that were never checked would stop the first build.
  const options = optionLines(
    { title, content: adopted, editLink, links: adopted && 'warn' },
    found,
  );
  const fromTop = (folder: string, name = ''): string =>
    relativePath(top, path.join(folder, name)) || '.';
  const workflow = {
    branch,
    setUp: manager.setUp.map((step) => `\n      - ${step}`).join(''),
    install: manager.cleanInstall,
    exec: manager.exec,
    verify: `${manager.run} ${scripts.verify}`,
    workspace: fromTop(workspace),
    folder: fromTop(root),
    content: fromTop(root, content),
    outDir: fromTop(root, outDir),
  };
  const files: Array<[string, string]> = [
    [config ?? 'astro.config.mjs', configText(options, outDir, found)],
    ...fillTemplate('site', workflow, top === root ? '' : `${relativePath(root, top)}/`),
    ...(pages
      ? []
      : fillTemplate('starter', { title: JSON.stringify(title), exec: manager.exec }, 'content/')),
  ];
  const isNew = ([name]: [string, string]): boolean => !existsSync(path.join(root, name));
  const [created, kept] = [files.filter(isNew), files.filter((file) => !isNew(file))];
  writeFiles(root, created);
  // A folder that the author chose may be committed on purpose, for GitHub Pages.
  const ignored = ignoreFolders(root, ['node_modules', '.astro', ...(theirOutDir ? [] : [outDir])]);
  const allowed = manager.name === 'npm' ? allowGitDependency(workspace, readPackage(root)!) : [];
  const discovered = !pages && found.isDiscoverable ? runDiscover(root, manager) : [];
  const hasComponentPages = pages || pagesIn(path.join(root, 'content/components')).length > 0;
  const sample = hasComponentPages ? [] : sampleComponent(found).filter(isNew);
  writeFiles(root, sample);

  const wiring = [
    `\nIn ${config}, import vitrine from 'vitrine', and add this to its integrations:`,
    '  vitrine({',
    ...options.map((line) => `    ${line}`),
    '  })',
    ...(outDir === 'dist' || theirOutDir
      ? []
      : [`Set outDir: '${outDir}' there too, as Astro empties its output folder.`]),
  ];
  return [
    ...describeSurvey(found),
    ...(adopted && !config
      ? [
          `Found pages in ${adopted}/: all are published. To use another folder, set the option "content"`,
          `Their broken links are only warnings. Once those are fixed, remove the option "links"`,
        ]
      : []),
    `${existing ? 'Added to' : 'Created'} package.json`,
    ...ignored,
    ...allowed,
    ...[...created, ...sample].map(([name]) => `Created ${name}`),
    ...kept.map(([name]) => `Kept ${name}`),
    ...discovered,
    ...ignoredTarball(root, readPackage(root)!),
    ...(config && !theirConfig.includes('vitrine') ? wiring : []),
    `\nNext, in ${root}:\n  ${manager.install}`,
    `  ${manager.run} ${scripts.start}    serves the site`,
    `  ${manager.run} ${scripts.build}    writes it to ${outDir}/`,
    // It is left to the author, as another tool may still build that folder.
    ...(pages && found.isDiscoverable
      ? [
          `\nTo add a page for each component to ${pages}/, run this after the install:`,
          `  ${manager.exec} vitrine discover`,
        ]
      : []),
  ].join('\n');
}
