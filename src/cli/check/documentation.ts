import type { Api, ApiRequest } from '../../api/api-model.ts';
import { locateSource, packageAround } from '../../api/custom-elements/find-manifest.ts';
import { isAuthorError, type Place } from '../../base/errors/author-error.ts';
import { realPath, relativePath } from '../../base/files/disk.ts';
import { splitSpecifier } from '../../base/modules/package-json.ts';
import { isInstalled } from '../../base/package-paths.ts';
import type { Site } from '../../site/site-model.ts';
import { count } from '../count.ts';
import { hasPage } from '../discover/documented.ts';
import { findComponents, type Search } from '../discover/find-components.ts';
import type { Found } from '../discover/found-component.ts';
import { groupParts } from '../discover/group-parts.ts';
import type { Source } from './example-sources.ts';
import type { Finding } from './finding.ts';

type Table = ApiRequest & { place: Place };

interface Library {
  /** What `vitrine discover` is given to find it. */
  asked: string[];
  components: Found[];
}

/** The `<PropTable>` tags whose source and name are written as text. */
export function tablesOf({ pages }: Site): Table[] {
  return [...pages.values()].flatMap(({ source }) =>
    (source?.tags ?? []).flatMap(({ name: tag, attributes: { from, name, ...rest }, line }) => {
      if (tag !== 'PropTable' || typeof from !== 'string' || typeof name !== 'string') return [];
      const place = { file: source!.name, line };
      const { omit, show } = rest as Partial<ApiRequest>;
      return { from, name, omit, show, importer: source!.file, place };
    }),
  );
}

/** An element's table has one row for an attribute and its property. */
function withoutDescription({ props, attributes = [] }: Api): string[] {
  const paired = new Set(attributes.map(({ property }) => property));
  return [...attributes, ...props.filter(({ name }) => !paired.has(name))]
    .filter(({ description, deprecated }) => !description.trim() && !deprecated)
    .map(({ name }) => name);
}

/** The packages that tables are read from, as `vitrine discover` would be given them. */
function packagesOf(tables: Table[], root: string): string[] {
  const names = tables.flatMap((table) => {
    const source = locateSource(table, root);
    const folder = source && packageAround(source);
    if (!folder || realPath(folder) === root) return [];
    const isPackage = isInstalled(realPath(folder)) && /^[@\w]/.test(table.from);
    return isPackage ? splitSpecifier(table.from)[0] : relativePath(root, realPath(folder));
  });
  return [...new Set(names)].sort();
}

/** The components of the site's own package or, if it has none, of those that it documents. */
async function librariesOf(tables: Table[], sources: Source[], search: Search): Promise<Library[]> {
  async function find(asked: string[]): Promise<Found[]> {
    try {
      return await findComponents(asked, search);
    } catch (error) {
      if (!isAuthorError(error)) throw error;
      search.notes.push(error.problem);
      return [];
    }
  }
  // In a package with no entry, a wrapper looks like any other component.
  const own = (await find([])).filter((one) => !sources.some(({ file }) => file === one.file));
  if (own.length > 0) return [{ asked: [], components: own }];
  const others: Library[] = [];
  for (const name of packagesOf(tables, search.root))
    others.push({ asked: [name], components: await find([name]) });
  return others;
}

const warning = (place: Place, message: string): Finding => ({
  ...place,
  severity: 'warning',
  message,
});

/** One for each table, at its component's file if that is the author's own. */
function undescribedProps(read: Array<[Table, Api]>, components: Found[], root: string): Finding[] {
  return read.flatMap(([{ name, place }, api]) => {
    const names = withoutDescription(api);
    if (names.length === 0) return [];
    const [found, namesake] = components.filter((one) => one.name === name);
    const isOwn = found?.file && !namesake && !isInstalled(found.file);
    const where = isOwn ? { file: relativePath(root, found.file!) } : place;
    return warning(where, `${name} has no description for: ${names.join(', ')}.`);
  });
}

/** One for each package, at its entry. */
function missingPages(components: Found[], documented: Set<string>, asked: string[]): Finding[] {
  const missing = groupParts(components)
    .filter((family) => !hasPage(family, documented))
    .map(({ members }) => members[0]!);
  if (missing.length === 0) return [];
  const names = missing.map(({ name }) => name).sort();
  const [entry, other] = new Set(missing.map(({ from }) => from));
  // A site may well document only a few of another team's components.
  const areInstalled = missing.every(({ file }) => file && isInstalled(file));
  const shown = areInstalled && names.length > 8 ? [...names.slice(0, 8), '…'] : names;
  const command = ['vitrine discover', ...asked].join(' ');
  return [
    warning(
      { file: other ? (asked[0] ?? 'package.json') : entry! },
      `No page documents ${count(names.length, 'export')} (${shown.join(', ')}). Run "${command}".`,
    ),
  ];
}

/** Warns of what is undocumented, or documented wrongly. A faulty table is an error. */
export async function checkDocumentation(
  site: Site,
  sources: Source[],
  documented: Set<string>,
  search: Search,
): Promise<Finding[]> {
  const tables = tablesOf(site);
  const errors: Finding[] = [];
  const read: Array<[Table, Api]> = [];
  for (const table of tables) {
    const { place, ...request } = table;
    try {
      read.push([table, await search.api.read(request)]);
    } catch (error) {
      if (!isAuthorError(error)) throw error;
      const message = `${error.problem}\n  ${error.remedy}`;
      errors.push({ ...(error.place ?? place), severity: 'error', message });
    }
  }

  const drifts = await search.api.drift(read.map(([table]) => table));
  const libraries = await librariesOf(tables, sources, search);
  return [
    ...errors,
    ...drifts
      .filter(({ isStandard }) => !isStandard)
      .map(({ place, problem, remedy }) => warning(place, `${problem} ${remedy}`)),
    ...undescribedProps(
      read,
      libraries.flatMap(({ components }) => components),
      search.root,
    ),
    ...libraries.flatMap(({ components, asked }) => missingPages(components, documented, asked)),
    ...search.notes.map((note) =>
      warning({ file: 'package.json' }, `Not all exports could be listed. ${note}`),
    ),
  ];
}
