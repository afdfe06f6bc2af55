import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Api, ApiRequest } from '../api-model.ts';
import type { OpenReader, ReaderSite } from '../api-reader.ts';
import { hasUsableCompiler } from '../typescript/reader.ts';
import { typedRows } from '../typescript/row-origin.ts';
import type { AliasReader } from './alias-reader.ts';
import { completeWrapper } from './complete-wrapper.ts';
import { describeElement } from './describe-element.ts';
import { locateSource, manifestOfSource } from './find-manifest.ts';
import { flatten } from './inherit.ts';
import type { Element, Manifest } from './manifest-model.ts';
import { Manifests } from './manifests.ts';
import { omitEntries } from './omit-entries.ts';
import { controlOf, hasAlias } from './type-text.ts';

/** Reads custom elements from their manifests. */
export class ElementReader implements OpenReader {
  readonly #root: string;
  readonly #imports: ReaderSite['imports'];
  readonly #manifests: Manifests;
  #aliases: AliasReader | undefined;

  constructor({ root, imports, follow }: ReaderSite) {
    this.#imports = imports;
    this.#root = root;
    this.#manifests = new Manifests(root, follow);
  }

  expect(): void {
    this.#manifests.forget();
    this.#aliases?.sources.invalidate();
  }

  async read(request: ApiRequest): Promise<Api> {
    const manifest = this.#manifestOf(request);
    const element = this.#findElement(manifest, request.name);
    const entries = flatten({ declaration: element.declaration, manifest }, this.#manifests);
    const api = describeElement(element, omitEntries(entries, request.omit));
    await this.#writeOutAliases(api, manifest, element);
    return api;
  }

  complete(wrapper: Api): Api {
    return completeWrapper(wrapper, this.#manifests);
  }

  files(): string[] {
    return this.#aliases?.sources.files() ?? [];
  }

  #manifestOf(request: ApiRequest): Manifest {
    const source = locateSource(request, this.#root);
    if (!source) {
      throw new AuthorError(
        `No package or file was found at "${request.from}".`,
        'Set `from` to an installed package, or to the path of a custom-elements.json from the page.',
      );
    }
    const place = manifestOfSource(source);
    if (place) return this.#manifests.at(place);
    throw new AuthorError(
      `"${request.from}" has no Custom Elements Manifest, in which to look for <${request.name}>.`,
      'Generate one, as with "cem analyze" from @custom-elements-manifest/analyzer, and name it in the "customElements" field of package.json or in `from`.',
    );
  }

  #findElement({ elements, file }: Manifest, name: string): Element {
    const element =
      elements.find(({ tagName }) => tagName === name) ??
      elements.find(({ declaration }) => declaration.name === name);
    if (element) return element;
    const tags = elements.map(({ tagName }) => tagName).sort();
    const guess = suggest(name, [...tags, ...elements.map(({ declaration }) => declaration.name)]);
    throw new AuthorError(
      `${this.#manifests.nameOf(file)} has no element named "${name}".`,
      tags.length > 0
        ? `${guess.endsWith('?') ? `${guess} ` : ''}Its elements are: ${tags.join(', ')}.`
        : 'It lists no elements. Give each class a "@tagname" comment, and generate the manifest again.',
    );
  }

  /** TypeScript is slow to start, so it is asked only if a row's type has a name in it. */
  async #writeOutAliases(api: Api, manifest: Manifest, { declaration }: Element): Promise<void> {
    const vague = api.attributes!.filter(({ type, property }) => property && hasAlias(type));
    const hasName = typedRows(api).some(({ type }) => /(?<![\w'"-])\p{Lu}/u.test(type));
    if ((vague.length === 0 && !hasName) || !hasUsableCompiler()) return;
    const { AliasReader } = await import('./alias-reader.ts');
    this.#aliases ??= new AliasReader(this.#root, this.#imports);
    const names = vague.map(({ property }) => property!);
    const types = this.#aliases.plainTypes(manifest, declaration, names);
    for (const attribute of vague) {
      const type = types.get(attribute.property!);
      if (type === null) delete attribute.control;
      if (!type) continue;
      attribute.type = type;
      if (!attribute.isReadonly) attribute.control = controlOf(type, attribute.defaultValue);
    }
    this.#aliases.addNamedTypes(api, manifest, declaration);
  }
}
