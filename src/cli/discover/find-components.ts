import path from 'node:path';
import type { ListedComponent } from '../../api/api-model.ts';
import type { ApiSources } from '../../api/api-sources.ts';
import { manifestOfSource, locateSource } from '../../api/custom-elements/find-manifest.ts';
import { listElements } from '../../api/custom-elements/list-elements.ts';
import { isAuthorError } from '../../base/errors/author-error.ts';
import { isFile, realPath, relativePath } from '../../base/files/disk.ts';
import type { Framework } from '../../frameworks/framework.ts';
import { titleFromName } from '../../pages/page-address.ts';
import { wordsOf } from '../../tags/demo/from/demo-names.ts';
import { componentFilesOf, entriesOf } from './find-sources.ts';
import type { Found } from './found-component.ts';

export interface Search {
  root: string;
  api: ApiSources;
  frameworks: Framework[];
  /** A page that sources are named from. */
  importer: string;
  /** What could not be read, to tell the author. */
  notes: string[];
}

/** The elements in the manifest of the package that `from` leads to. */
function elementsIn(from: string, { root, importer }: Search): Found[] {
  const source = locateSource({ from, importer }, root);
  const place = source ? manifestOfSource(source) : undefined;
  const elements = (place && listElements(place.folder)) ?? [];
  return elements.map((element) => ({
    name: element.tagName,
    from: place!.folder === root ? relativePath(root, place!.file) : from,
    label: wordsOf(element.tagName),
    file: element.file,
    description: element.description || element.summary,
    parent: element.parent,
    children: [...new Set([...element.parts, ...element.slotted])],
  }));
}

const parentOf = (name: string): string | undefined =>
  name.includes('.') ? name.split('.')[0] : undefined;

/** Of the names for one component, `Tabs` is kept over `Tabs.Root`, and `Tabs.List` over `TabsList`. */
function isAlias({ name }: ListedComponent, sameOnes: ListedComponent[]): boolean {
  const names = sameOnes.map((one) => one.name);
  // Several components may share a part.
  const owner = parentOf(name);
  if (owner) return names.includes(owner) || names.find((one) => parentOf(one) === owner) !== name;
  const parents = names.flatMap((other) => parentOf(other) ?? []);
  if (parents.includes(name)) return false;
  return (
    parents.some((parent) => name.startsWith(parent)) ||
    names.find((other) => !parentOf(other)) !== name
  );
}

async function exportsIn(sources: string[], isAsked: boolean, search: Search): Promise<Found[]> {
  const { api, importer, notes } = search;
  api.expect(sources.map((from) => ({ from, importer })));
  const byName = new Map<string, ListedComponent & { from: string }>();
  for (const from of sources) {
    const listed = await api.components({ from, importer }).catch((error: unknown) => {
      if (isAsked || !isAuthorError(error)) throw error;
      notes.push(`Skipped ${from}: ${error.problem}`);
      return [];
    });
    for (const one of listed) if (!byName.has(one.name)) byName.set(one.name, { ...one, from });
  }
  const byIdentity = Map.groupBy(byName.values(), ({ identity }) => identity);
  return [...byName.values()]
    .filter((one) => !isAlias(one, byIdentity.get(one.identity)!))
    .map((one) => ({
      ...one,
      label: one.name.split('.').map(wordsOf).join('.'),
      parent: parentOf(one.name),
    }));
}

async function findAll(asked: string[], search: Search): Promise<Found[]> {
  const { root } = search;
  if (asked.length > 0) {
    const found: Found[] = [];
    for (const from of asked) {
      const isPackage = !path.extname(from) || from.endsWith('.json');
      const elements = isPackage ? elementsIn(from, search) : [];
      // A package in the workspace may not have been built.
      const folder = path.resolve(root, from);
      const entries = isFile(`${folder}/package.json`) ? entriesOf(realPath(folder), root) : [];
      const sources = entries.length > 0 ? entries : [from];
      found.push(...(elements.length > 0 ? elements : await exportsIn(sources, true, search)));
    }
    return found;
  }
  // What a package of elements exports are their classes and wrappers.
  const elements = elementsIn(root, search);
  if (elements.length > 0) return elements;
  const exported = await exportsIn(entriesOf(root, root), false, search);
  return exported.length > 0 ? exported : exportsIn(componentFilesOf(root), false, search);
}

/** Drops a first word that is the library's, and not a component's, as in `ElButton` or `acme-button`. */
function withoutPrefix(components: Found[]): Found[] {
  const labels = components.map(({ label }) => label.split(/[ .]/));
  const [most = []] = [...Map.groupBy(labels, ([first]) => first).values()].sort(
    (a, b) => b.length - a.length,
  );
  const prefix = most[0]?.[0];
  const areElements = components.every(({ name }) => name.includes('-'));
  const subjects = new Set(most.map(([, second]) => second));
  const isPrefix =
    most.length > components.length * 0.6 &&
    !subjects.has(undefined) &&
    subjects.size > 1 &&
    (areElements || prefix!.length <= 3) &&
    !subjects.has('Root');
  if (!isPrefix) return components;
  return withoutPrefix(
    components.map((one) =>
      one.label.startsWith(`${prefix} `)
        ? { ...one, label: titleFromName(one.label.slice(prefix!.length + 1)) }
        : one,
    ),
  );
}

/** The components of the packages and files that are `asked` for, or else of the site's own package. */
export const findComponents = async (asked: string[], search: Search): Promise<Found[]> =>
  withoutPrefix(await findAll(asked, search));
