import path from 'node:path';
import { globSync } from 'tinyglobby';
import { collectFault, type AuthorError } from '../../base/errors/author-error.ts';
import { isInside, relativePath } from '../../base/files/disk.ts';
import { libraryAround } from '../../base/modules/public-exports.ts';
import { isInstalled } from '../../base/package-paths.ts';
import { lettersOf } from '../../pages/page-address.ts';
import { labelsOf, subjectOf, wordsOf } from '../../tags/demo/from/demo-names.ts';
import {
  exportsOf,
  openDemoFile,
  withoutParts,
  type DemoFile,
} from '../../tags/demo/from/find-demos.ts';
import { filesAt } from '../../tags/demo/from/find-files.ts';
import type { Search } from './find-components.ts';
import { isDemoFile, notSource } from './find-sources.ts';
import type { Family } from './found-component.ts';
import type { PagePlan } from './page-text.ts';

export interface MatchedDemos {
  files: DemoFile[];
  /** What its stories say of the component, as Markdown. */
  description: string;
}

/** The site's folder, and those of the workspace's other packages that hold the components. */
function foldersOf(components: string[], search: Search): Set<string> {
  const elsewhere = components
    .filter((file) => !isInside(search.root, file) && !isInstalled(file))
    .flatMap((file) => libraryAround(search, path.posix.dirname(file))?.folder ?? []);
  return new Set([search.root, ...elsewhere]);
}

/** The files that hold demos or stories, and are neither components nor parts of demos. */
function demoFilesIn(content: string, families: Family[], search: Search): DemoFile[] {
  const { root, frameworks, notes } = search;
  const components = families.flatMap(({ members }) => members.flatMap(({ file }) => file ?? []));
  const isOfPage = (file: string): boolean =>
    isInside(content, file) && path.posix.relative(content, file).split('/').includes('examples');
  const found = [...foldersOf(components, search)].flatMap((cwd) =>
    globSync('**/*.{tsx,jsx,ts,js,html,vue,svelte}', { cwd, ignore: notSource })
      .filter(isDemoFile)
      .map((name) => `${cwd}/${name}`),
  );
  function orSkip<Result>(file: string, read: () => Result): Result | undefined {
    const faults: AuthorError[] = [];
    const result = collectFault(faults, read);
    notes.push(...faults.map(({ problem }) => `Skipped ${relativePath(root, file)}: ${problem}`));
    return result;
  }

  const files = [...new Set(found)]
    .filter((file) => !components.includes(file) && !isOfPage(file))
    .sort()
    .flatMap((file) => orSkip(file, () => openDemoFile(file, root, frameworks)) ?? []);
  return withoutParts(files)
    .filter(({ name, holdsStories }) => holdsStories || !/\.stor(y|ies)\./.test(name))
    .filter((file) => orSkip(file.file, () => exportsOf(file))?.some(({ isListed }) => isListed));
}

/** `DatePickerRange` gives itself, `DatePicker` and `Date`. */
function startsOf(name: string): string[] {
  const words = wordsOf(name).split(' ');
  return words.map((_, at) => words.slice(0, words.length - at).join(''));
}

/** What a file may be about, likeliest first: what its stories say, its folders, and its name. */
function subjectsOf(file: DemoFile): string[] {
  const folders = path.posix.dirname(file.name).split('/').reverse();
  const starts = startsOf(subjectOf(file.file));
  const said = file.framework.exports?.about(file)?.subjects ?? [];
  const tags = file.name.endsWith('.html') ? (file.code.match(/(?<=<)[a-z]\w*-[\w-]+/g) ?? []) : [];
  const isBeside = file.holdsStories || subjectOf(file.file) !== path.posix.parse(file.file).name;
  return [
    ...said,
    ...(isBeside ? [...starts, ...folders] : [...folders, ...starts]),
    ...folders.flatMap(startsOf),
    ...tags,
  ];
}

/** Gives each of the package's demo and story files to the component that it shows. */
export function matchDemos(
  families: Family[],
  content: string,
  search: Search,
): { matched: Map<Family, MatchedDemos>; others: string[] } {
  const byName = new Map(
    [
      ...families.flatMap((family) =>
        family.members.flatMap(({ name, label }) =>
          [name, label].map((one) => [one, family] as const),
        ),
      ),
      ...families.map((family) => [family.label, family] as const),
    ].map(([name, family]) => [lettersOf(name), family]),
  );
  const matched = new Map<Family, MatchedDemos>();
  const others: string[] = [];
  for (const file of demoFilesIn(content, families, search)) {
    const subject = subjectsOf(file)
      .map(lettersOf)
      .find((one) => byName.has(one));
    const family = byName.get(subject ?? '');
    if (!family) {
      others.push(file.name);
      continue;
    }
    const { files = [], description = '' } = matched.get(family) ?? {};
    const isMain = lettersOf(subjectOf(file.file)) === lettersOf(family.label);
    const said = file.framework.exports?.about(file)?.description ?? '';
    matched.set(family, {
      files: isMain ? [file, ...files] : [...files, file],
      description: isMain ? said || description : description || said,
    });
  }
  return { matched, others };
}

/** A glob that shows just these demos, and so later ones too. */
function globFor(files: DemoFile[], { root, frameworks }: Search): string | undefined {
  const paths = files.map(({ file }) => file);
  let folder = path.posix.dirname(paths[0]!);
  while (!paths.every((file) => isInside(folder, file))) folder = path.posix.dirname(folder);
  if (isInside(folder, root)) return undefined;
  const endings = [...new Set(paths.map((file) => path.extname(file).slice(1)))].sort();
  const deeper = paths.some((file) => path.posix.dirname(file) !== folder) ? '**/' : '';
  const pattern = `${deeper}*.${endings.length > 1 ? `{${endings}}` : endings}`;

  const shown = collectFault([], () =>
    withoutParts(
      filesAt(folder, pattern).flatMap((file) => openDemoFile(file, root, frameworks) ?? []),
    ),
  );
  const isExact = shown?.length === paths.length && shown.every(({ file }) => paths.includes(file));
  return isExact ? `${relativePath(root, folder)}/${pattern}` : undefined;
}

/** The tags that it takes to show some files. Several story files get a heading each. */
export function demoTagsFor(files: DemoFile[], search: Search): PagePlan['demos'] {
  const hasStories = files.some(({ holdsStories }) => holdsStories);
  const glob = files.length > 1 && !hasStories && globFor(files, search);
  if (glob) return [{ from: glob }];
  const labels = files.length > 1 && hasStories ? labelsOf(files.map(({ file }) => file)) : [];
  return files.map(({ name }, at) => ({ from: name, heading: labels[at] && wordsOf(labels[at]) }));
}
