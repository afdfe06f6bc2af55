import path from 'node:path';
import type { Api, ApiRequest } from '../../../api/api-model.ts';
import type { ApiSources } from '../../../api/api-sources.ts';
import { isAuthorError } from '../../../base/errors/author-error.ts';
import { readText } from '../../../base/files/read-text.ts';
import { parseSync } from '../../../base/modules/astro-vite.ts';
import { splitSpecifier } from '../../../base/modules/package-json.ts';
import { packageFolder } from '../../../base/package-paths.ts';
import { remembered } from '../../../base/remembered.ts';
import type { Framework } from '../../../frameworks/framework.ts';
import type { ComponentUse } from '../../../frameworks/template-model.ts';
import type { Script } from '../example-scripts.ts';
import { templateOf } from '../example-sources.ts';

export interface ComponentTable {
  api: Api;
  /** Its source shows that an attribute which is not in the table can do nothing. */
  isClosed: boolean;
}

/** What each name that a template's scripts import stands for. */
export function importsOf({ file, code, source }: Script): Map<string, ApiRequest> {
  const { module } = parseSync(file, code);
  return new Map(
    module.staticImports.flatMap(({ moduleRequest, entries }) =>
      entries.map(({ localName, importName: { kind, name } }) => [
        localName.value,
        {
          from: moduleRequest.value,
          importer: source.file,
          name: name ?? (kind === 'Default' ? 'default' : ''),
        },
      ]),
    ),
  );
}

/** Where to read the component of a tag such as `<Dialog.Root>`. */
export function requestFor(
  { name }: ComponentUse,
  imports: Map<string, ApiRequest>,
): ApiRequest | undefined {
  const [first = '', ...parts] = name.split('.');
  const imported =
    imports.get(first) ?? imports.get(first.replace(/^./, (one) => one.toLowerCase()));
  return imported && { ...imported, name: [imported.name, ...parts].filter(Boolean).join('.') };
}

/** Reads a component's table. Resolves to nothing for one that has none. */
export function tableReader(
  apis: ApiSources,
  frameworks: Framework[],
  root: string,
): (request: ApiRequest) => Promise<ComponentTable | undefined> {
  // Only the author's own are listed, as a package may have thousands.
  const ownComponents = remembered((from: string, importer: string) =>
    /^[.$~#]|^@\//.test(from) ? apis.components({ from, importer }) : Promise.resolve([]),
  );

  async function isClosed({ from, importer, name }: ApiRequest): Promise<boolean> {
    const listed = await ownComponents(from, importer);
    const isOwnFile = name === 'default' && /\.(vue|svelte)$/.test(from);
    const file = listed.find((one) => isOwnFile || one.name === name)?.file;
    const template =
      file && templateOf({ file, name: file, code: readText(file) }, frameworks, root);
    return template ? !template.passesOn : false;
  }

  async function read(request: ApiRequest): Promise<ComponentTable | undefined> {
    try {
      const api = await apis.read(request);
      return { api, isClosed: !api.unresolved?.length && (await isClosed(request)) };
    } catch (error) {
      if (!isAuthorError(error)) throw error;
      return undefined;
    }
  }

  // Many files import the same component of an installed package.
  const tables = new Map<string, Promise<ComponentTable | undefined>>();
  return (request) => {
    const { from, importer, name } = request;
    const installed =
      /^@?\w/.test(from) && packageFolder(splitSpecifier(from)[0], path.dirname(importer));
    const key = [installed || importer, from, name].join();
    if (!tables.has(key)) tables.set(key, read(request));
    return tables.get(key)!;
  };
}
