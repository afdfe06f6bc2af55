import { isObject } from '../../base/files/read-json.ts';
import { wordsOf } from './describe-element.ts';
import { manifestOfPackage, moduleFile } from './find-manifest.ts';
import type { Element, Manifest } from './manifest-model.ts';
import { Manifests } from './manifests.ts';
import { isMarkedPrivate } from './public-members.ts';

export interface ListedElement {
  tagName: string;
  /** Markdown. Each stands in for the other, and is empty if the manifest has neither. */
  summary: string;
  description: string;
  /** The absolute path of the module that registers it, or else of its class, if that file exists. */
  file: string | undefined;
  /** The element that it belongs in, from the extensions `parent` and `subcomponents`. */
  parent: string | undefined;
  parts: string[];
  /** The slots' descriptions often say which elements go in them. */
  slotted: string[];
}

/** The tags that an extension names, by tag, by class, or by tag without the library's prefix. */
function tagsIn(value: unknown, { elements }: Manifest, own: Element): string[] {
  const prefix = own.tagName.split('-')[0];
  return [value].flat().flatMap((one) => {
    const name = isObject(one) ? (one.tagName ?? one.name) : one;
    const found = elements.find(({ tagName, declaration }) =>
      [tagName, declaration.name, tagName.replace(`${prefix}-`, '')].includes(name as string),
    );
    return found && found !== own ? found.tagName : [];
  });
}

function listed(element: Element, manifest: Manifest): ListedElement {
  const { tagName, declaration, definedIn } = element;
  const { name, module, summary, slots } = declaration;
  const { description } = wordsOf(declaration);
  const tags = (value: unknown): string[] => [...new Set(tagsIn(value, manifest, element))];
  return {
    tagName,
    summary: wordsOf({ name, summary }).description || description.split(/\n\s*\n/)[0]!,
    description,
    file: moduleFile(manifest, definedIn ?? module),
    parent: tags(declaration.parent)[0],
    parts: tags(declaration.subcomponents),
    slotted: tags(slots.flatMap((slot) => slot.description?.match(/[a-z]\w*(-\w+)+/g) ?? [])),
  };
}

/**
 * The public elements of the package in a folder, or nothing if it has no manifest. Throws an
 * `AuthorError` for a manifest that is named but not built, or is not valid.
 */
export function listElements(folder: string): ListedElement[] | undefined {
  const place = manifestOfPackage(folder);
  if (!place) return undefined;
  const manifest = new Manifests(folder).at(place);
  const all = manifest.elements
    .filter(({ declaration }) => !isMarkedPrivate(declaration))
    .map((element) => listed(element, manifest));
  // Either side may say it.
  for (const one of all)
    one.parent ??= all.find(({ parts }) => parts.includes(one.tagName))?.tagName;
  return all.map((one) => ({
    ...one,
    parts: all.filter(({ parent }) => parent === one.tagName).map(({ tagName }) => tagName),
  }));
}
