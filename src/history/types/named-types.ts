// A change to a named type is said once, of that type. A theme may be in the type of a thousand rows.
import type { NamedType } from '../../api/api-model.ts';
import { remembered } from '../../base/remembered.ts';
import { compareTypes, type TypeChange } from './compare-types.ts';
import { opposite, type Flow } from './keeps-working.ts';
import { parseShape, partsOf, type Shape } from './parse-shape.ts';

type Use = [name: string, flow: Flow];

function usesIn(shape: Shape, flow: Flow): Use[] {
  const isParameter = (part: Shape): boolean => shape.kind === 'function' && part !== shape.result;
  const inner = partsOf(shape).flatMap((part) =>
    usesIn(part, isParameter(part) ? opposite(flow) : flow),
  );
  return shape.kind === 'named' ? [[shape.reference ?? shape.name, flow], ...inner] : inner;
}

const namedIn = remembered((text: string, flow: Flow) => usesIn(parseShape(text), flow));

const overlaid = (under: NamedType[], over: NamedType[]): NamedType[] => [
  ...new Map([...under, ...over].map((type) => [type.name, type])).values(),
];

/** The named types of one component, in two versions. */
export class NamedTypes {
  readonly #olds: Map<string, NamedType>;
  readonly #nexts: Map<string, NamedType>;
  /** Every name of both versions, with the old definitions and with the new. */
  readonly #readings: NamedType[][];

  constructor(olds: NamedType[] = [], nexts: NamedType[] = []) {
    this.#olds = new Map(olds.map((type) => [type.name, type]));
    this.#nexts = new Map(nexts.map((type) => [type.name, type]));
    this.#readings = [overlaid(nexts, olds), overlaid(olds, nexts)];
  }

  /** What has changed in a type itself, and not in those that it names. */
  compare(from: string, to: string, flow: Flow, own: NamedType[] = []): TypeChange | undefined {
    if (from === to) return undefined;
    const [first, second] = this.#readings.map((reading) => {
      const types = own.length > 0 ? [...reading, ...own] : reading;
      return compareTypes({ text: from, types }, { text: to, types }, flow);
    });
    return first && second && (first.isBreaking ? second : first);
  }

  /** The changes to the definitions that a row's old type leads to. */
  changesUnder(text: string, flow: Flow): Array<TypeChange & { name: string }> {
    const uses = new Map(namedIn(text, flow).map((use) => [use.join(), use]));
    for (const [name, its] of uses.values()) {
      const type = this.#olds.get(name);
      for (const use of type ? namedIn(type.definition, its) : []) uses.set(use.join(), use);
    }
    return [...uses.values()].flatMap(([name, its]) => this.#changeTo(name, its) ?? []);
  }

  readonly #changeTo = remembered((name: string, flow: Flow) => {
    const [old, next] = [this.#olds.get(name), this.#nexts.get(name)];
    if (!old || !next || old.definition === next.definition) return undefined;
    // Under names of their own, both can be opened, and their parameters are paired by position.
    const own = [
      { ...old, name: '$Old' },
      { ...next, name: '$Next' },
    ];
    const given = old.parameters ? '<$1, $2, $3, $4, $5, $6, $7, $8>' : '';
    const change = this.compare(`$Old${given}`, `$Next${given}`, flow, own);
    return change && { ...change, name };
  });
}
