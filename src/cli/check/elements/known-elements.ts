import path from 'node:path';
import {
  findPackage,
  locateSource,
  manifestOfPackage,
  manifestOfSource,
  type ManifestPlace,
} from '../../../api/custom-elements/find-manifest.ts';
import { flatten } from '../../../api/custom-elements/inherit.ts';
import type { Element, Manifest } from '../../../api/custom-elements/manifest-model.ts';
import { Manifests } from '../../../api/custom-elements/manifests.ts';
import { collectFault, type AuthorError } from '../../../base/errors/author-error.ts';
import { dependenciesOf, packageJsonIn } from '../../../base/modules/package-json.ts';
import type { Site } from '../../../site/site-model.ts';

export interface KnownElement {
  manifest: Manifest;
  /** In lower case, with those that its table hides. */
  attributes: Set<string>;
  /** Why it may have further attributes, if it may. */
  doubt: string | undefined;
}

/** These add no attributes of their own. */
const emptyBase = /^(HTML|Lit|Reactive|FAST|Polymer)Element$/;

/** The manifests that tables are read from, then the site's own, then those of its dependencies. */
function manifestPlaces({ needs, settings: { root } }: Site): ManifestPlace[] {
  const tables = [...needs.values()]
    .flatMap(({ apiSources }) => apiSources)
    .filter(({ from }) => typeof from === 'string')
    .flatMap((request) => locateSource(request, root) ?? []);
  const packages = dependenciesOf(packageJsonIn(root)).flatMap(
    (name) => findPackage(name, root) ?? [],
  );
  const places = [
    ...[...new Set(tables)].flatMap((source) => manifestOfSource(source) ?? []),
    ...[root, ...packages].flatMap((folder) => manifestOfPackage(folder) ?? []),
  ];
  return [...new Map(places.map((place) => [path.resolve(place.file), place])).values()];
}

const prefixOf = (tagName: string): string => tagName.split('-')[0]!;

/** The custom elements that a site's manifests describe. */
export class KnownElements {
  /** Of the manifests that could not be read. */
  readonly faults: AuthorError[] = [];
  readonly #reader: Manifests;
  readonly #manifests: Manifest[];

  constructor(site: Site) {
    this.#reader = new Manifests(site.settings.root);
    this.#manifests = manifestPlaces(site).flatMap(
      (place) => collectFault(this.faults, () => this.#reader.at(place)) ?? [],
    );
  }

  find(name: string): KnownElement | undefined {
    for (const manifest of this.#manifests) {
      const element = manifest.elements.find(({ tagName }) => tagName === name);
      if (element) return this.#describe(element, manifest);
    }
    return undefined;
  }

  /** The tags of the libraries whose prefix a name has. A prefix is what most of their tags start with. */
  withPrefixOf(name: string): string[] {
    return this.#manifests.flatMap(({ elements }) => {
      const tags = elements.map(({ tagName }) => tagName);
      const alike = tags.filter((tag) => prefixOf(tag) === prefixOf(name));
      return alike.length > tags.length / 2 ? alike.sort() : [];
    });
  }

  #describe({ declaration }: Element, manifest: Manifest): KnownElement {
    const { attributes, members, unseenBases } = flatten({ declaration, manifest }, this.#reader);
    const isControl = members.some(({ name }) => name === 'formAssociated');
    const names = [
      ...attributes.map(({ name }) => name),
      ...members.flatMap(({ attribute }) => (typeof attribute === 'string' ? attribute : [])),
      // The browser reads these itself.
      ...(isControl ? ['name', 'form', 'disabled', 'readonly'] : []),
    ];
    const base = unseenBases.find((name) => !emptyBase.test(name));
    const listsAny = manifest.declarations.some(
      (one) => one.attributes.length > 0 || one.members.some(({ attribute }) => attribute),
    );
    let doubt = base && `no manifest describes its base class, ${base}`;
    if (!listsAny) doubt = 'its manifest lists no attributes';
    return { manifest, attributes: new Set(names.map((name) => name.toLowerCase())), doubt };
  }
}
