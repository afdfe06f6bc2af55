import path from 'node:path';
import { globSync } from 'tinyglobby';
import { isAuthorError } from '../../base/errors/author-error.ts';
import { isInside } from '../../base/files/disk.ts';
import { localImports } from '../../base/modules/local-imports.ts';
import { subjectOf, wordsOf } from '../../tags/demo/from/demo-names.ts';
import { exportsOf, openDemoFile, type DemoFile } from '../../tags/demo/from/find-demos.ts';
import type { Search } from './find-components.ts';
import { isDemoFile, notSource } from './find-sources.ts';
import { lettersOf, type Family } from './found-component.ts';

export interface MatchedDemos {
  files: DemoFile[];
  /** What its stories say of the component, as Markdown. */
  description: string;
}

/** The package's files that hold demos or stories, and are neither components nor parts of demos. */
function demoFilesIn(
  content: string,
  families: Family[],
  { root, frameworks, notes }: Search,
): DemoFile[] {
  const components = new Set(families.flatMap(({ members }) => members.map(({ file }) => file)));
  const files = globSync('**/*.{tsx,jsx,ts,js,html,vue,svelte}', { cwd: root, ignore: notSource })
    .filter(isDemoFile)
    .map((name) => `${root}/${name}`)
    .filter((file) => !components.has(file) && !isInside(content, file))
    .sort()
    .flatMap((file) => openDemoFile(file, root, frameworks) ?? []);
  const parts = new Set(files.flatMap(({ file, code }) => localImports(file, code)));

  return files.filter((file) => {
    if (!file.holdsStories && (parts.has(file.file) || /\.stor(y|ies)\./.test(file.name)))
      return false;
    try {
      return exportsOf(file).some(({ isListed }) => isListed);
    } catch (error) {
      if (!isAuthorError(error)) throw error;
      notes.push(`Skipped ${file.name}: ${error.problem}`);
      return false;
    }
  });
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

/** The `from` of each tag that it takes to show some files. A glob will show later demos too. */
export function patternsFor(files: DemoFile[], root: string): string[] {
  const names = files.map(({ name }) => name);
  if (names.length < 2 || files.some(({ holdsStories }) => holdsStories)) return names;
  let folder = path.posix.dirname(names[0]!);
  while (!names.every((name) => isInside(folder, name))) folder = path.posix.dirname(folder);
  const endings = [...new Set(names.map((name) => path.extname(name).slice(1)))].sort();
  const deeper = names.some((name) => path.posix.dirname(name) !== folder) ? '**/' : '';
  const pattern = `${deeper}*.${endings.length > 1 ? `{${endings}}` : endings}`;

  const parts = new Set(files.flatMap(({ file, code }) => localImports(file, code)));
  const found = globSync(pattern, { cwd: `${root}/${folder}`, absolute: true, ignore: notSource });
  const isExact = found.filter((file) => !parts.has(file)).length === files.length;
  return isExact ? [`${folder}/${pattern}`] : names;
}
