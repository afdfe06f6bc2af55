import { AuthorError } from '../../../base/errors/author-error.ts';
import { suggest } from '../../../base/errors/suggest.ts';
import { isObject, type JsonObject } from '../../../base/files/read-json.ts';
import { modifierOf, type Modifier, type ThemePlan } from './theme-plan.ts';
import { entriesOf, originOf } from './token-file.ts';
import type { TokenFiles } from './token-files.ts';
import { segmentsOf } from './token-groups.ts';
import { merge, treeOf, type TokenNode } from './token-tree.ts';

export const isResolver = (document: JsonObject): boolean =>
  Array.isArray(document.resolutionOrder) ||
  (typeof document.version === 'string' && ('sets' in document || 'modifiers' in document));

const faultAt = (object: JsonObject, problem: string, remedy: string): AuthorError =>
  new AuthorError(problem, remedy, originOf(object).place());

function listIn(owner: JsonObject, key: string): JsonObject[] {
  const list = owner[key];
  if (Array.isArray(list) && list.every(isObject)) return list;
  throw faultAt(
    owner,
    `"${key}" is not a list of objects.`,
    `Write it as "${key}": [{ "$ref": "…" }], as in version 2025.10 of the resolver format.`,
  );
}

/** An object, and then what its `$ref` leads to, and so on. The earlier override the later. */
function layersOf(item: JsonObject, files: TokenFiles, trail: JsonObject[]): JsonObject[] {
  if (trail.includes(item)) {
    throw faultAt(
      item,
      '"$ref" leads back to where it started.',
      'Point it at another set or file.',
    );
  }
  if (typeof item.$ref !== 'string') return [item];
  const [name, pointer = ''] = item.$ref.split('#');
  let target = files.documentOf(name ? files.referredTo(name, item) : originOf(item).file);
  for (const segment of segmentsOf(pointer)) {
    const next = target[segment];
    if (!isObject(next)) {
      const remedy = suggest(segment, Object.keys(target)) || 'Name a set, a modifier or a file.';
      throw faultAt(item, `"${item.$ref}" does not exist.`, remedy);
    }
    target = next;
  }
  return [item, ...layersOf(target, files, [...trail, item])];
}

function treesOf(item: JsonObject, files: TokenFiles, trail: JsonObject[] = []): TokenNode[] {
  const layers = layersOf(item, files, trail);
  const set = layers.find(({ sources }) => sources !== undefined && !isObject(sources));
  if (set) return listIn(set, 'sources').flatMap((one) => treesOf(one, files, [...trail, item]));
  if (
    layers.some(({ contexts }) => isObject(contexts) && Object.values(contexts).some(Array.isArray))
  ) {
    throw faultAt(
      item,
      'A set or a context refers to a modifier.',
      'List modifiers only in "resolutionOrder".',
    );
  }
  const trees = layers.map((layer) => ({ ...treeOf(layer), base: undefined }) as TokenNode);
  return [trees.reverse().reduce(merge)];
}

function readModifier(layers: JsonObject[], files: TokenFiles): Modifier {
  const said = (key: string): unknown => layers.find((layer) => key in layer)?.[key];
  const [contexts, usual, own] = [said('contexts'), said('default'), layers.at(-1)!];
  const name = String(said('name') ?? segmentsOf(String(said('$ref'))).at(-1));
  const names = isObject(contexts) ? entriesOf(contexts).map(([key]) => key) : [];
  if (names.length === 0) {
    throw faultAt(
      own,
      `The modifier "${name}" has no contexts.`,
      'Give it some, such as "light" and "dark".',
    );
  }
  if (usual !== undefined && !names.includes(String(usual))) {
    const problem = `The default of the modifier "${name}" is not one of its contexts.`;
    throw faultAt(own, problem, suggest(String(usual), names));
  }
  const treesIn = (key: string): TokenNode[] =>
    listIn(contexts as JsonObject, key).flatMap((one) => treesOf(one, files));
  const modifier = modifierOf(
    name,
    names.map((key) => [key, treesIn(key)]),
  );
  return { ...modifier, default: String(usual ?? modifier.default) };
}

/** Reads a document of the DTCG resolver module. */
export function readResolver(document: JsonObject, files: TokenFiles): ThemePlan {
  return listIn(document, 'resolutionOrder').flatMap((item): ThemePlan => {
    const layers = layersOf(item, files, []);
    const isModifier = layers.some((layer) => 'contexts' in layer || layer.type === 'modifier');
    return isModifier ? [readModifier(layers, files)] : treesOf(item, files);
  });
}
