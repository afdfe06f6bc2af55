import type { Member } from '../../api/api-model.ts';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { Field, GivenProps, Value } from '../../frameworks/playground-support.ts';
import { mayCrash, rankOf } from './offered-props.ts';

export interface Component {
  name: string;
  props: Member[];
  given: GivenProps;
}

interface FieldRequest {
  /** The props that the tag lists, parted by spaces. */
  chosen: string | undefined;
  /** The props that the tag's other attributes mention. */
  mentioned: string[];
  /** Keeps the fields of two playgrounds apart in a page's URL. */
  keyPrefix: string;
}

function defaultOf({ defaultValue: text = '', control }: Member): Value {
  if (/^(['"`]).*\1$/s.test(text)) return text.slice(1, -1);
  if (text === 'true' || text === 'false') return text === 'true';
  if (text && Number.isFinite(Number(text))) return Number(text);
  // A JSDoc default is often written without its quotes.
  if (control?.kind === 'choice' && control.options.includes(text)) return text;
  return control?.kind === 'boolean' ? false : undefined;
}

/** Some libraries give every component dozens of style props, which come after its own. */
function shortList(labels: string[], inExample: string[]): string[] {
  if (labels.length <= 24) return labels;
  return labels.filter((label, index) => index < 12 || inExample.includes(label));
}

/** One field for each chosen prop; else for each mentioned one; else for each that a control can set. */
export function fieldsOf(
  components: Component[],
  { chosen, mentioned, keyPrefix }: FieldRequest,
): Field[] {
  const names = components.map(({ name }) => name);
  const candidates = components.flatMap(({ props, given }, component) =>
    props
      .filter(({ name, control }) => control && given[name] !== null)
      .map((prop) => ({ prop, component, label: prop.name, given: given[prop.name] })),
  );
  for (const candidate of candidates) {
    const { prop, component } = candidate;
    const isRepeated = candidates.some(
      (other) => other.component < component && other.prop.name === prop.name,
    );
    if (isRepeated) candidate.label = `${names[component]}.${prop.name}`;
  }

  const rank = (prop: Member): number => rankOf(prop, candidates.length);
  const everyLabel = candidates
    .filter(({ prop }) => prop.deprecated === undefined && !mayCrash(prop))
    .toSorted((a, b) => a.component - b.component || rank(a.prop) - rank(b.prop))
    .map(({ label }) => label);
  const inExample = candidates.filter(({ given }) => given !== undefined).map(({ label }) => label);
  const labels =
    chosen?.trim().split(/[\s,]+/) ??
    (mentioned.length > 0 ? mentioned : shortList(everyLabel, inExample));
  for (const label of [...labels, ...mentioned]) {
    if (candidates.some((candidate) => candidate.label === label)) continue;
    throw new AuthorError(
      `"${label}" is not a prop of ${names.join(' or ')} that a control can set.`,
      `${suggest(label, everyLabel)} A control needs a boolean, a union of literals, text or a number, not set by an expression in the example.`.trim(),
    );
  }
  if (labels.length === 0) {
    throw new AuthorError(
      `${names.join(' and ')} has no prop that a control can set.`,
      'Use <Example> for it, or name a component with a boolean, union, text or number prop.',
    );
  }

  return labels.map((label) => {
    const { prop, component, given } = candidates.find((candidate) => candidate.label === label)!;
    const defaultValue = defaultOf(prop);
    return {
      key: keyPrefix + label,
      label,
      prop: prop.name,
      component,
      control: prop.control!,
      required: prop.required,
      defaultValue,
      initial: given ?? defaultValue,
    };
  });
}
