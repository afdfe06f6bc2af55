import { existsSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { ApiSources } from '../../api/api-sources.ts';
import { apiReaders } from '../../api/readers.ts';
import { AuthorError, isAuthorError } from '../../base/errors/author-error.ts';
import { isFile, realPath, relativePath } from '../../base/files/disk.ts';
import { writeFiles } from '../../base/files/write-files.ts';
import { bundlerImportsOf, loadProjectConfig } from '../../base/modules/project-config.ts';
import { parseOptions } from '../../base/options/parse-options.ts';
import { settingsOf, type Settings } from '../../base/options/settings.ts';
import { frameworks } from '../../frameworks/frameworks.ts';
import { lettersOf, slugify } from '../../pages/page-address.ts';
import { readPage } from '../../pages/read-page.ts';
import { tagRulesOf } from '../../site/seams.ts';
import { tags } from '../../tags/tags.ts';
import { count } from '../count.ts';
import { findSite } from '../scaffold/find-site.ts';
import { findComponents, type Search } from './find-components.ts';
import type { Family } from './found-component.ts';
import { groupParts } from './group-parts.ts';
import { demoTagsFor, matchDemos } from './match-demos.ts';
import { pageFiles, type PagePlan } from './page-text.ts';

/** The names that have a table somewhere, and those of the pages that are about components. */
function documentedIn(settings: Settings): Set<string> {
  const { content } = settings;
  const rules = tagRulesOf({ tags, frameworks });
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
      ...(isAboutOne ? [title, path.basename(stem)] : []),
    ];
  });
  return new Set(names.map(lettersOf));
}

/** Only tables that can be read are written, so that the page builds. */
async function tablesOf({ members }: Family, search: Search): Promise<PagePlan['tables']> {
  const tables: PagePlan['tables'] = [];
  for (const member of members) {
    const { from, name } = member;
    try {
      tables.push({
        member,
        api: await search.api.read({ from, name, importer: search.importer }),
      });
    } catch (error) {
      if (!isAuthorError(error)) throw error;
      search.notes.push(`No table for ${name}: ${error.problem}`);
    }
  }
  return tables;
}

/** "Date Picker" gives "Date picker", and an abbreviation keeps its capitals. */
const titleOf = (label: string): string =>
  label.replace(/ \p{Lu}(?=\p{Ll})/gu, (start) => start.toLowerCase());

/** Writes a page for each exported component that has none. Resolves to what to tell the author. */
export async function discover(sources: string[], cwd: string): Promise<string> {
  const site = findSite(cwd);
  const root = realPath(site.root);
  // The folder need not exist yet.
  const options = { ...parseOptions({ title: 'Any' }, root), content: site.content };
  const settings = settingsOf({ options, root, base: '/', isDev: false });
  const { content } = settings;
  const notes: string[] = [];
  const project = await loadProjectConfig(root, false, (note) => notes.push(note));
  const api = new ApiSources(apiReaders, root, bundlerImportsOf(project));
  const search: Search = {
    root,
    api,
    frameworks,
    importer: `${content}/components/a/index.mdx`,
    notes,
  };
  const asked = sources.map((one) =>
    existsSync(path.resolve(cwd, one))
      ? relativePath(root, realPath(path.resolve(cwd, one))) || '.'
      : one,
  );

  const families = groupParts(await findComponents(asked, search));
  if (families.length === 0) {
    throw new AuthorError(
      ['No exported components were found.', ...search.notes].join('\n'),
      'Name the file or package that exports them: vitrine discover src/index.ts',
    );
  }
  const documented = documentedIn(settings);
  const { matched, others } = matchDemos(families, content, search);
  const created: string[] = [];
  for (const family of families) {
    const { label, members } = family;
    const folder = `${content}/components/${slugify(label)}`;
    if ([label, members[0]!.name].some((name) => documented.has(lettersOf(name)))) continue;

    const demos = matched.get(family);
    const tables = await tablesOf(family, search);
    const files = pageFiles({
      title: titleOf(label),
      description:
        members[0]!.description || tables[0]?.api.description || demos?.description || '',
      demos: demoTagsFor(demos?.files ?? [], search),
      tables,
    });
    writeFiles(
      folder,
      files.filter(([name]) => !isFile(`${folder}/${name}`)),
    );
    created.push(`Created ${relativePath(cwd, folder)}/index.mdx`);
  }

  return [
    ...created,
    ...search.notes,
    ...others.map((name) => `No component for ${name}: show it with <Examples from="${name}" />`),
    `Found ${count(families.length, 'component')}, ${matched.size} with demos or stories, and wrote ${count(created.length, 'page')}.`,
  ].join('\n');
}
