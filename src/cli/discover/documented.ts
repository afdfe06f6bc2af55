import path from 'node:path';
import { globSync } from 'tinyglobby';
import type { Settings } from '../../base/options/settings.ts';
import { lettersOf } from '../../pages/page-address.ts';
import { readPage } from '../../pages/read-page.ts';
import { tagRulesOf, type Seams } from '../../site/seams.ts';
import type { Family } from './found-component.ts';

/** One table may stand for several components, which the paragraph before it then names. */
function namesBeforeTables(body: string): string[] {
  const blocks = body.split(/\n\s*\n/);
  return blocks
    .filter((_, at) => blocks[at + 1]?.startsWith('<PropTable'))
    .flatMap((block) => block.match(/(?<=`)\p{Lu}[\w.]*(?=`)/gu) ?? []);
}

/** The names that have a table somewhere, and those of the pages that are about components. */
export function documentedIn(
  settings: Settings,
  seams: Pick<Seams, 'tags' | 'frameworks'>,
): Set<string> {
  const { content } = settings;
  const rules = tagRulesOf(seams);
  const files = globSync('**/*.{md,mdx}', { cwd: content, ignore: ['**/node_modules/**'] });
  const names = files.flatMap((name) => {
    const { title, source } = readPage(
      { path: name, name, file: `${content}/${name}` },
      settings,
      rules,
    );
    const tables = source!.tags.filter((tag) => tag.name === 'PropTable');
    const stem = name.replace(/(\/(index|readme))?\.mdx?$/i, '');
    const isAboutOne = !stem.includes('/') || /component|element/i.test(stem);
    return [
      ...tables.map(({ attributes }) => String(attributes.name)),
      ...(tables.length > 0 ? namesBeforeTables(source!.body) : []),
      ...(isAboutOne ? [title, path.basename(stem)] : []),
    ];
  });
  return new Set(names.map(lettersOf));
}

export const hasPage = ({ label, members }: Family, documented: Set<string>): boolean =>
  [label, members[0]!.name].some((name) => documented.has(lettersOf(name)));
