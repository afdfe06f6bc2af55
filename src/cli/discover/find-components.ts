import path from 'node:path';
import type { ApiSources } from '../../api/api-sources.ts';
import { manifestOfSource, locateSource } from '../../api/custom-elements/find-manifest.ts';
import { listElements } from '../../api/custom-elements/list-elements.ts';
import { isAuthorError } from '../../base/errors/author-error.ts';
import { relativePath } from '../../base/files/disk.ts';
import { wordsOf } from '../../tags/demo/from/demo-names.ts';
import { componentFilesOf, entriesOf } from './find-sources.ts';
import type { Found } from './found-component.ts';

export interface Search {
  root: string;
  api: ApiSources;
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
  const prefixOf = (tagName: string): string => `${tagName.split('-')[0]}-`;
  const isPrefixed = ({ tagName }: (typeof elements)[number]): boolean =>
    elements.filter((other) => other.tagName.startsWith(prefixOf(tagName))).length >
    Math.max(1, elements.length / 2);
  return elements.map((element) => ({
    name: element.tagName,
    from: place!.folder === root ? relativePath(root, place!.file) : from,
    label: wordsOf(
      element.tagName.slice(isPrefixed(element) ? prefixOf(element.tagName).length : 0),
    ),
    file: element.file,
    description: element.description || element.summary,
    parent: element.parent,
    children: [...new Set([...element.parts, ...element.slotted])],
  }));
}

async function exportsIn(sources: string[], isAsked: boolean, search: Search): Promise<Found[]> {
  const { api, importer, notes } = search;
  api.expect(sources.map((from) => ({ from, importer })));
  const byIdentity = new Map<string, Found>();
  for (const from of sources) {
    const listed = await api.components({ from, importer }).catch((error: unknown) => {
      if (isAsked || !isAuthorError(error)) throw error;
      notes.push(`Skipped ${from}: ${error.problem}`);
      return [];
    });
    const isPart = (name: string): boolean => name.includes('.');
    for (const { name, file, identity, description } of listed) {
      // Of `TabsList` and `Tabs.List`, the second is kept. `Tabs` is kept over `Tabs.Root`.
      const known = byIdentity.get(identity);
      if (known && (isPart(known.name) || !isPart(name) || name.startsWith(`${known.name}.`)))
        continue;
      const [label = name] = name.split('.');
      const parent = isPart(name) ? label : undefined;
      byIdentity.set(identity, { name, from, label: wordsOf(name), file, description, parent });
    }
  }
  const names = new Set<string>();
  return [...byIdentity.values()].filter(({ name }) => !names.has(name) && names.add(name));
}

/** The components of the packages and files that are `asked` for, or else of the site's own package. */
export async function findComponents(asked: string[], search: Search): Promise<Found[]> {
  const { root } = search;
  if (asked.length > 0) {
    const found: Found[] = [];
    for (const from of asked) {
      const isPackage = !path.extname(from) || from.endsWith('.json');
      const elements = isPackage ? elementsIn(from, search) : [];
      found.push(...(elements.length > 0 ? elements : await exportsIn([from], true, search)));
    }
    return found;
  }
  // What a package of elements exports are their classes and wrappers.
  const elements = elementsIn(root, search);
  if (elements.length > 0) return elements;
  const exported = await exportsIn(entriesOf(root), false, search);
  return exported.length > 0 ? exported : exportsIn(componentFilesOf(root), false, search);
}
