import { alternativesOf, literalOf } from '../../api/custom-elements/type-text.ts';

export interface AllowedValues {
  literals: Array<string | number>;
  /** Of `string`, `number`, `boolean`, `true` and `false`. */
  keywords: string[];
}

/** Reads a table's type. Nothing, if it holds more than plain values, as it cannot then be judged. */
export function allowedValues(type: string): AllowedValues | undefined {
  const alternatives = alternativesOf(type).filter((one) => !/^(null|undefined)$/.test(one));
  const literals = alternatives.flatMap((one) => literalOf(one) ?? []);
  const keywords = alternatives
    .map((one) => one.toLowerCase())
    .filter((one) => /^(string|number|boolean|true|false)$/.test(one));
  const isPlain = alternatives.length === literals.length + keywords.length;
  return isPlain && alternatives.length > 0 ? { literals, keywords } : undefined;
}

/** The end of a sentence such as `"size" cannot be "huge"`. */
export function describeAllowed({ literals, keywords }: AllowedValues): string {
  const words = [
    ...literals.map((one) => JSON.stringify(one)),
    ...keywords.map((one) => (/^(true|false)$/.test(one) ? one : `a ${one}`)),
  ];
  const shown = words.length > 13 ? [...words.slice(0, 12), `${words.length - 12} others`] : words;
  return `It takes ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown)}.`;
}
