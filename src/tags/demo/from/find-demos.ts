import path from 'node:path';
import { AuthorError, collectFault, throwFaults } from '../../../base/errors/author-error.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { relativePath } from '../../../base/files/disk.ts';
import { readText } from '../../../base/files/read-text.ts';
import { isScript } from '../../../base/modules/local-files.ts';
import { localImports } from '../../../base/modules/local-imports.ts';
import { traceExports } from '../../../base/modules/public-exports.ts';
import type { DemoExport } from '../../../frameworks/demo-exports.ts';
import type { Framework } from '../../../frameworks/framework.ts';
import type { ExampleFile } from '../../../frameworks/version.ts';
import { isMarkedAsDemo, labelsOf, wordsOf } from './demo-names.ts';
import { findFiles } from './find-files.ts';

/** A demo or story in a file of the author's choice. */
export interface Demo {
  /** The same for a demo however it is asked for. */
  key: string;
  /** What it would like to be called on a page, best first. */
  names: string[];
  title: string;
  description: string | undefined;
  /** One for each framework that it is written in. */
  files: Array<{ framework: string; file: string; exportName: string }>;
}

export interface DemoFile extends ExampleFile {
  framework: Framework;
  holdsStories: boolean;
}

interface Context {
  settings: { root: string };
  page: { source?: { file: string } };
  frameworks: Framework[];
}

/** Nothing for a file that no framework takes. */
export function openDemoFile(
  file: string,
  root: string,
  frameworks: Framework[],
): DemoFile | undefined {
  const ending = path.extname(file).toLowerCase();
  const byEnding = frameworks.find(({ extensions }) => extensions.includes(ending));
  if (!byEnding && !isScript(file)) return undefined;
  const source = { file, name: relativePath(root, file), code: readText(file).trimEnd() };
  const byStories = frameworks.find(({ exports }) => exports?.holdsStories(source));
  const framework = byStories ?? byEnding;
  return framework && { ...source, framework, holdsStories: Boolean(byStories) };
}

export const exportsOf = (file: DemoFile): DemoExport[] =>
  file.framework.exports?.list(file) ?? [{ name: 'default', isListed: true }];

function openFiles(from: string, { settings, page, frameworks }: Context): DemoFile[] {
  const files = findFiles(from, page.source!.file, settings);
  const opened = files.flatMap((file) => openDemoFile(file, settings.root, frameworks) ?? []);
  if (opened.length > 0) return opened;
  const endings = frameworks.flatMap(({ extensions }) => extensions).join(', ');
  throw new AuthorError(
    `"${from}" names no demo or story file.`,
    `Name a story file, or one that ends in ${endings}.`,
  );
}

/** Leaves out an index that only passes on the others' demos, and the files that demos import. */
export function withoutParts(files: DemoFile[]): DemoFile[] {
  const all = new Set(files.map(({ file }) => file));
  const isIndex = ({ file, holdsStories }: DemoFile): boolean => {
    const origins = holdsStories ? [] : [...traceExports(file).values()].map((one) => one.file);
    return !origins.includes(file) && origins.some((origin) => all.has(origin));
  };
  const others = files.filter((file) => !isIndex(file));
  const parts = new Set(others.flatMap(({ file, code }) => localImports(file, code)));
  return others.filter(
    ({ file, holdsStories }) => !parts.has(file) || (holdsStories && isMarkedAsDemo(file)),
  );
}

/** Where a demo is written. A story needs the file that exports it, for that file's meta. */
function originOf(
  { file, framework, holdsStories }: DemoFile,
  name: string,
): Demo['files'][number] {
  const origin = holdsStories ? undefined : traceExports(file).get(name);
  const isMoved =
    origin &&
    origin.file !== file &&
    origin.name !== '*' &&
    framework.extensions.includes(path.extname(origin.file));
  const own = isMoved ? origin : { file, name };
  return { framework: framework.name, file: own.file, exportName: own.name };
}

const withoutEnding = (file: string): string => file.slice(0, -path.extname(file).length);

/** Files that differ only in their ending, and have the same export, are versions of one demo. */
function gather(found: Array<[DemoFile, DemoExport]>): Demo[] {
  const keyOf = ([{ file }, { name }]: (typeof found)[number]): string =>
    `${withoutEnding(file)}#${name}`;
  const files = [...new Map(found.map(([{ file }]) => [withoutEnding(file), file])).values()];
  const labels = new Map(labelsOf(files).map((label, at) => [withoutEnding(files[at]!), label]));
  const groups = [...Map.groupBy(found, keyOf)];
  return groups.map(([key, versions]) => {
    const [{ file }, { name, title, description }] = versions[0]!;
    const label = labels.get(withoutEnding(file))!;
    const isDefault = name === 'default';
    const own = title ?? wordsOf(isDefault ? label : name);
    const isShared = groups.some(([other, [first]]) => other !== key && first![1].name === name);
    const byFramework = new Map(versions.map(([one]) => [one.framework.name, one]));
    const chosen = [...byFramework.values()];
    return {
      key: `${chosen.map((one) => one.file).join()}#${name}`,
      names: isDefault ? [label] : [...(isShared ? [] : [name]), `${label}-${name}`],
      title: isShared && !isDefault ? `${wordsOf(label)}: ${own}` : own,
      description,
      files: chosen.map((one) => originOf(one, name)),
    };
  });
}

/** The one demo that `<Example from name>` asks for. */
export function findDemo(from: string, name: string | undefined, context: Context): Demo {
  const files = openFiles(from, context);
  const all = files.flatMap((file) =>
    exportsOf(file).map((one): [DemoFile, DemoExport] => [file, one]),
  );
  const [demo, another] = gather(all.filter(([, one]) => one.name === (name ?? 'default')));
  if (another) {
    throw new AuthorError(
      `"${from}" matches several demos.`,
      `Name one file, or show them all with <Examples from="${from}" />.`,
    );
  }
  if (demo) return demo;

  const names = [...new Set(all.map(([, one]) => one.name))];
  const noun = files[0]!.holdsStories ? 'story' : 'export';
  const choice = names.length > 0 ? `It has: ${names.join(', ')}.` : 'Export a demo from it.';
  if (name === undefined) {
    throw new AuthorError(
      noun === 'story'
        ? `Say which story of "${from}" to show.`
        : `"${from}" has no default export.`,
      `${choice} Add name="…", or show them all with <Examples from="${from}" />.`,
    );
  }
  const hint = suggest(name, names);
  throw new AuthorError(
    `"${from}" has no ${noun} named "${name}".`,
    hint.startsWith('Did') ? `${hint} ${choice}` : choice,
  );
}

/** Every demo that `<Examples from>` asks for, and the story files that cannot be read. */
export function findDemos(
  from: string,
  context: Context,
): { demos: Demo[]; unreadable: AuthorError[] } {
  const files = withoutParts(openFiles(from, context));
  const [faults, unreadable]: [AuthorError[], AuthorError[]] = [[], []];
  const found = files.flatMap((file) =>
    (collectFault(file.holdsStories ? unreadable : faults, () => exportsOf(file)) ?? [])
      .filter(({ isListed }) => isListed)
      .map((one): [DemoFile, DemoExport] => [file, one]),
  );
  throwFaults(faults);
  if (found.length === 0 && unreadable.length === 0) {
    throw new AuthorError(
      `"${from}" holds no demo or story to show.`,
      'Export a component that needs no props, or a story that is not hidden from the docs.',
    );
  }
  return { demos: gather(found), unreadable };
}
