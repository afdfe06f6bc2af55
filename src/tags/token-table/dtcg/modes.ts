import { isObject, type JsonObject } from '../../../base/files/read-json.ts';
import { entriesOf } from './token-file.ts';

/** A token's value, in general or in one mode. */
export interface Variant {
  value: unknown;
  /** Some libraries keep a colour's opacity beside its value, so that the value can be an alias. */
  alpha?: unknown;
  /** Tokens Studio's change to a colour, such as `darken`. */
  modify?: JsonObject | undefined;
}

const objectAt = (owner: unknown, key: string): JsonObject =>
  isObject(owner) && isObject(owner[key]) ? owner[key] : {};

function variantOf(holder: JsonObject, value: unknown): Variant {
  const extensions = objectAt(holder, '$extensions');
  const modify = objectAt(objectAt(extensions, 'studio.tokens'), 'modify');
  const alpha =
    holder.alpha ??
    extensions.alpha ??
    objectAt(extensions, 'org.carbon').alphaModifier ??
    (modify.type === 'alpha' ? modify.value : undefined);
  return { value, alpha, modify: modify.type && modify.type !== 'alpha' ? modify : undefined };
}

/** A mode holds a bare value, or an object like a token. */
function variantsIn(byMode: unknown, own: Variant): Array<[string, Variant]> {
  if (!isObject(byMode)) return [];
  return entriesOf(byMode).map(([mode, one]) => {
    if (!isObject(one) || 'unit' in one || !('$value' in one || 'value' in one)) {
      return [mode, { ...own, value: one }];
    }
    const variant = variantOf(one, one.$value ?? one.value);
    return [mode, { ...variant, alpha: variant.alpha ?? own.alpha }];
  });
}

/** Finds a token's modes in the extensions that tools used before there were resolvers. */
export function modesOf(
  token: JsonObject,
  value: unknown,
): { own: Variant | undefined; modes: Map<string, Variant>; overrides: Map<string, Variant> } {
  const own = variantOf(token, value);
  const extensions = objectAt(token, '$extensions');
  const lists = Object.entries(extensions).map(([key, one]) =>
    /(^|\.)(modes?|themes)$/.test(key) ? one : Object(one).modes,
  );
  // Adobe's Spectrum tokens.
  if ('$schema' in token) lists.push(token.sets);
  // A group may describe its modes in the same place.
  const isGroup =
    value === undefined &&
    Object.entries(token).some(([key, one]) => !/^(\$|sets$)/.test(key) && isObject(one));
  const alphas = objectAt(objectAt(extensions, 'org.carbon'), 'alphaModifiers');
  const modes = (isGroup ? [] : lists)
    .flatMap((list) => variantsIn(list, own))
    .map(([mode, one]): [string, Variant] => [mode, { ...one, alpha: alphas[mode] ?? one.alpha }]);
  return {
    own: value === undefined ? undefined : own,
    modes: new Map(modes),
    overrides: new Map(variantsIn(extensions['org.primer.overrides'], own)),
  };
}
