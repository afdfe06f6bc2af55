// TypeScript's own assignability will not do: it needs every package that a type names, as it was
// then, and it sees no break when an optional property is removed.
import { alternativesOf, valueOf } from './flatten.ts';
import { idOf, named, type Field, type Shape } from './parse-shape.ts';

/** Whether users give values of a type, as with a prop, or get them, as with an event. */
export type Flow = 'given' | 'got';

export const opposite = (flow: Flow): Flow => (flow === 'given' ? 'got' : 'given');

const nameOf = (shape: Shape): string =>
  shape.kind === 'literal' ? shape.base : shape.kind === 'named' ? shape.name : shape.kind;

const reactNodes = /^(string|number|bigint|boolean|null|undefined|ReactElement|ReactPortal)$/;

/** Whether every value of `narrow` is one of `wide`, by what is known of types that have no definition. */
function includes(wide: Shape, narrow: Shape): boolean {
  if (wide.kind !== 'named') return false;
  const name = nameOf(narrow);
  if (wide.name === 'any' || wide.name === 'unknown') return true;
  if (narrow.kind === 'literal' && wide.name === name) return true;
  if (wide.name === 'string') return narrow.kind === 'syntax' && narrow.text.startsWith('`');
  if (wide.name === 'ReactNode')
    return reactNodes.test(name) || narrow.text.endsWith('JSX.Element');
  if (wide.name === 'Function') return narrow.kind === 'function';
  if (wide.name === 'object') return /^(object|function|tuple|Array)$/.test(name);
  if (wide.name === 'Event') return /^[A-Z]\w+Event$/.test(name);
  if (/^(HTMLElement|Element|Node)$/.test(wide.name) && /^HTML\w*Element$/.test(name)) return true;
  return wide.name === 'Node' && name === 'Element';
}

/** Their arguments are the types of the values that they hold. */
const containers =
  /^((Readonly)?(Array|Set|Map)|Promise|Iterable|Partial|Readonly|Record|CustomEvent)$/;

class Comparison {
  /** A pair that is being compared further up holds for now, or a recursive type would never end. */
  readonly #results = new Map<string, boolean>();
  /** The pairs whose results others have used. */
  readonly #reliedOn = new Set<string>();
  /** The texts of the pairs that are being compared. */
  readonly #open: string[] = [];

  keeps(old: Shape, next: Shape, flow: Flow): boolean {
    const mayOpen = ({ kind }: Shape): boolean => /alias|union|intersection/.test(kind);
    if (!mayOpen(old) && !mayOpen(next)) return this.#keepsAll(old, next, flow);
    if (idOf(old) === idOf(next)) return true;
    const key = [flow, idOf(old), idOf(next)].join();
    if (this.#results.has(key)) {
      this.#reliedOn.add(key);
      return this.#results.get(key)!;
    }
    // A generic type can give itself ever longer arguments.
    const texts = [flow, old.text, next.text].join();
    if (this.#open.filter((one) => one === texts).length > 1) return true;

    const { size } = this.#results.set(key, true);
    this.#open.push(texts);
    const result = this.#keepsAll(old, next, flow);
    this.#open.pop();
    // What was found to hold in the meantime may have rested on this.
    if (!result && this.#reliedOn.has(key)) {
      for (const [other, holds] of [...this.#results].slice(size))
        if (holds) this.#results.delete(other);
    }
    this.#results.set(key, result);
    return result;
  }

  #same(old: Shape, next: Shape): boolean {
    return this.keeps(old, next, 'given') && this.keeps(next, old, 'given');
  }

  #keepsAll(old: Shape, next: Shape, flow: Flow): boolean {
    const [olds, nexts] = [alternativesOf(old), alternativesOf(next)];
    return flow === 'given'
      ? olds.every((a) => nexts.some((b) => includes(b, a) || this.#keepsOne(a, b, flow)))
      : nexts.every((b) => olds.some((a) => includes(a, b) || this.#keepsOne(a, b, flow)));
  }

  #keepsOne(old: Shape, next: Shape, flow: Flow): boolean {
    if (old.kind === 'literal' && next.kind === 'literal')
      return old.base === next.base && old.value === next.value;
    if (old.kind === 'function' && next.kind === 'function') {
      // Nobody can have used what a function that returned nothing returns.
      const isUnused = nameOf(flow === 'got' ? old.result : next.result) === 'void';
      return (
        this.#keepsFields(old.fields, next.fields, opposite(flow)) &&
        (isUnused || this.keeps(old.result, next.result, flow))
      );
    }
    if (old.kind === 'intersection' || next.kind === 'intersection') {
      const nothing: Shape = { kind: 'object', fields: [], text: '{}' };
      const membersOf = (shape: Shape): Shape[] =>
        shape.kind === 'intersection' ? shape.members : [shape];
      const [olds, nexts] = [membersOf(old), membersOf(next)];
      return (
        olds.every((a) => nexts.some((b) => this.keeps(a, b, flow))) &&
        (flow === 'got' ||
          nexts.every((b) => [...olds, nothing].some((a) => this.keeps(a, b, flow))))
      );
    }
    if (old.kind !== next.kind) return false;
    if ('fields' in old && 'fields' in next)
      return this.#keepsFields(old.fields, next.fields, flow);
    return 'parts' in old && 'parts' in next && this.#keepsParts(old, next, flow);
  }

  #keepsParts(
    old: Shape & { name: string; parts: Shape[] },
    next: typeof old,
    flow: Flow,
  ): boolean {
    const [narrow, wide] = flow === 'given' ? [old, next] : [next, old];
    const isRelaxed = narrow.name === 'Array' && wide.name === 'ReadonlyArray';
    if (old.name !== next.name && !isRelaxed) return false;
    if (old.kind === 'syntax' && old.parts.length !== next.parts.length) return false;
    return (old.parts.length > next.parts.length ? old : next).parts.every((_, at) => {
      const [a = named('any'), b = named('any')] = [old.parts[at], next.parts[at]];
      const holdsValues = containers.test(old.name);
      return holdsValues ? this.keeps(a, b, flow) : this.#same(a, b);
    });
  }

  #keepsFields(olds: Field[], nexts: Field[], flow: Flow): boolean {
    const isKept = (old: Field): boolean =>
      nexts.some(
        (next) =>
          next.name === old.name &&
          (next.isOptional === old.isOptional || next.isOptional === (flow === 'given')) &&
          this.keeps(valueOf(old), valueOf(next), flow),
      );
    const isHarmless = (next: Field): boolean =>
      flow === 'got' || next.isOptional || olds.some(({ name }) => name === next.name);
    return olds.every(isKept) && nexts.every(isHarmless);
  }
}

/** Its results are kept by digest, so one serves every row of every record. */
const comparison = new Comparison();

/** Whether all code that was written for the `old` type works with the `next`. */
export const keepsWorking = (old: Shape, next: Shape, flow: Flow): boolean =>
  comparison.keeps(old, next, flow);

export const isSameShape = (old: Shape, next: Shape): boolean =>
  keepsWorking(old, next, 'given') && keepsWorking(next, old, 'given');
