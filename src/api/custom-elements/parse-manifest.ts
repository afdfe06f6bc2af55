import { AuthorError } from '../../base/errors/author-error.ts';
import { isObject, type JsonObject } from '../../base/files/read-json.ts';
import { findDeclaration } from './find-declaration.ts';
import {
  entryLists,
  type Declaration,
  type Element,
  type Entry,
  type Manifest,
  type Reference,
} from './manifest-model.ts';

export const generateAdvice =
  'Generate it again, as with "cem analyze" from @custom-elements-manifest/analyzer.';

/** What is wrong with a manifest's shape. */
class ShapeFault extends Error {}

function listIn(owner: JsonObject, key: string): JsonObject[] {
  const list = owner[key] ?? [];
  if (Array.isArray(list) && list.every(isObject)) return list;
  const name = owner.name ?? owner.path;
  throw new ShapeFault(`"${key}"${name ? ` of ${name}` : ''} is not a list of objects`);
}

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** Tools stray from the schema in small ways, such as a type that is a bare string. */
function entryOf(json: JsonObject): Entry {
  const { type, default: value } = json;
  const entry = {
    ...json,
    name: textOf(json.name) ?? '',
    summary: textOf(json.summary),
    description: textOf(json.description),
    type: typeof type === 'string' ? { text: type } : type,
    default: textOf(value) ?? JSON.stringify(value),
    parameters: json.parameters ? listIn(json, 'parameters').map(entryOf) : undefined,
  };
  // What an entry does not say, it may inherit.
  const said = Object.entries(entry).filter(
    ([key, one]) => key === 'name' || (one !== undefined && one !== null && one !== ''),
  );
  return Object.fromEntries(said) as unknown as Entry;
}

function declarationOf(json: JsonObject, module: string): Declaration {
  const lists = entryLists.map((list) => [list, listIn(json, list).map(entryOf)]);
  return { ...entryOf(json), ...Object.fromEntries(lists), mixins: listIn(json, 'mixins'), module };
}

/** The older format of web-component-analyzer, which some libraries still publish. */
function moduleOfTag(tag: JsonObject): JsonObject {
  const membersIn = (list: string, kind: string): JsonObject[] =>
    listIn(tag, list).map((one) => ({
      ...one,
      kind,
      deprecated: one.deprecatedMessage ?? one.deprecated,
    }));
  const members = [...membersIn('properties', 'field'), ...membersIn('methods', 'method')];
  return { path: tag.path, declarations: [{ ...tag, kind: 'class', tagName: tag.name, members }] };
}

function modulesOf(json: unknown): JsonObject[] {
  if (isObject(json) && json.modules) return listIn(json, 'modules');
  if (isObject(json) && json.version === 'experimental')
    return listIn(json, 'tags').map(moduleOfTag);
  throw new ShapeFault('it has no list of "modules"');
}

function contentsOf(json: unknown): Pick<Manifest, 'declarations' | 'elements'> {
  const modules = modulesOf(json).map((module) => ({ module, path: textOf(module.path) ?? '' }));
  const declarations = modules.flatMap(({ module, path }) =>
    listIn(module, 'declarations')
      .filter((one) => one.kind !== 'function' && (one.kind !== 'variable' || one.tagName))
      .map((one) => declarationOf(one, path)),
  );
  const elements = new Map<string, Element>();
  for (const declaration of declarations) {
    const tagName = textOf(declaration.tagName);
    if (tagName && !elements.has(tagName)) elements.set(tagName, { tagName, declaration });
  }
  // A class that is registered in another module has no tag name of its own.
  for (const { module, path } of modules) {
    for (const { kind, name, declaration: reference } of listIn(module, 'exports')) {
      const tagName = textOf(name);
      if (kind !== 'custom-element-definition' || !tagName?.includes('-')) continue;
      const declaration =
        elements.get(tagName)?.declaration ??
        findDeclaration(declarations, { module: path, ...(reference as Reference) });
      if (!declaration) continue;
      elements.set(tagName, { definedIn: path, ...elements.get(tagName), tagName, declaration });
    }
  }
  return { declarations, elements: [...elements.values()] };
}

/** Checks a manifest's JSON, and finds its classes and elements. `name` is what a fault calls it. */
export function parseManifest(
  json: unknown,
  name: string,
): Pick<Manifest, 'declarations' | 'elements'> {
  try {
    return contentsOf(json);
  } catch (error) {
    if (!(error instanceof ShapeFault)) throw error;
    const isStencil = isObject(json) && json.components && json.compiler;
    throw new AuthorError(
      `${name} is not a Custom Elements Manifest: ${error.message}.`,
      isStencil
        ? 'It is Stencil\'s "docs-json". Add the output target "docs-custom-elements-manifest" to stencil.config.ts, and name the file that it writes.'
        : generateAdvice,
    );
  }
}
