import { hash } from 'node:crypto';
import { remembered, rememberedFor } from '../../base/remembered.ts';
import type { NamedType } from '../../api/api-model.ts';

type Digester = (text: string) => string;

const digesterFor = rememberedFor(digesterOf);

/**
 * Gives a digest of a type's text and all the definitions that it leads to. Two types with one
 * digest are the same, which spares following a large one, such as a theme, to its end.
 */
export const digester = (types: NamedType[] = []): Digester => digesterFor(types);

function digesterOf(types: NamedType[]): Digester {
  const definitions = new Map(
    types.map((type) => [type.name, `${type.parameters ?? ''}=${type.definition}`]),
  );
  // A word in a string may bring in a definition too many, which only costs time.
  const namesIn = remembered((text: string) =>
    (text.match(/[\p{ID_Continue}$.]+/gu) ?? []).filter((name) => definitions.has(name)),
  );
  const digestOf = remembered((name: string) => hash('sha256', name + definitions.get(name)!));
  const namesUnder = remembered((name: string) => namesIn(definitions.get(name)!));
  return remembered((text) => {
    const names = new Set(namesIn(text));
    for (const name of names) namesUnder(name).forEach((other) => names.add(other));
    return hash('sha256', [text, ...[...names].map(digestOf)].join('\n'));
  });
}
