import path from 'node:path';
import { isFile, realPath, relativePath, statOf } from '../../base/files/disk.ts';
import { isObject } from '../../base/files/read-json.ts';
import { mkdocsFilesIn } from '../docs-tool.ts';
import {
  readData,
  textIn,
  warnOfExclusions,
  type Arrangement,
  type Outline,
  type OutlineItem,
} from './arrangement.ts';

function itemsOf(entry: unknown): OutlineItem[] {
  if (Array.isArray(entry)) return entry.flatMap(itemsOf);
  if (!isObject(entry)) return typeof entry === 'string' ? [{ page: entry }] : [];
  return Object.entries(entry).map(([label, value]) =>
    typeof value === 'string' ? { label, page: value } : { label, items: itemsOf(value) },
  );
}

/** The settings of a file, over those of the file that it inherits from. */
function readConfig(
  arrangement: Arrangement,
  file: string,
  heirs: string[] = [],
): Record<string, unknown> {
  const config = readData(arrangement, file, ['nav', 'docs_dir']) ?? {};
  const inherited = textIn(config.INHERIT);
  const parent = inherited && path.posix.join(path.posix.dirname(file), inherited);
  if (!parent || heirs.includes(parent) || !isFile(parent)) return config;
  return { ...readConfig(arrangement, parent, [...heirs, file]), ...config };
}

/** The `nav` of the `mkdocs.yml` that the content folder belongs to. */
export function mkdocsNav(arrangement: Arrangement): Outline | undefined {
  const { settings, tool } = arrangement;
  const files = [...tool.folders, settings.content].flatMap(mkdocsFilesIn);
  for (const file of [...new Set(files)].filter(isFile)) {
    const config = readConfig(arrangement, file);
    const { nav, plugins = [], docs_dir: given } = config;
    // The last value of `!ENV [NAME, default]` is its default.
    const docs = path.resolve(path.dirname(file), textIn([given].flat().at(-1)) ?? 'docs');
    // A folder that is gone has been renamed to the content folder.
    const isForContent = !statOf(docs) || realPath(docs) === settings.realContent;
    if (!isForContent) continue;
    const names = [plugins].flat().flatMap((one) => (isObject(one) ? Object.keys(one) : one));
    if (names.includes('literate-nav')) {
      arrangement.warn(
        `${relativePath(settings.root, file)}: The lists of the literate-nav plugin are not read.\n  Give the order and labels in this file's nav, or in the option "navigation".`,
      );
    }
    warnOfExclusions(arrangement, file, config);
    if (nav) return { file, items: itemsOf(nav) };
  }
  return undefined;
}
