import {
  isDefault,
  type Field,
  type GivenProps,
  type PlaygroundClient,
  type Value,
  type Values,
} from './playground-support.ts';
import { attributesEdit, type Attribute, type Edit, type TagSlot } from './snippet-edits.ts';

/** A component's tag in a template. The value of each attribute is its source text after the `=`. */
export interface TemplateTag extends TagSlot {
  attributes: Array<Attribute & { prop?: string | undefined }>;
  given: GivenProps;
}

/** What a playground's copy of an example is given for each of its components. */
export interface TagChanges {
  props: Record<string, Value>;
  text?: string | undefined;
}

/** How a template language writes values. */
interface Syntax {
  attribute(field: Field, value: Value): Attribute;
  text(text: string): string;
}

/** What differs from the example as written. A value of `undefined` takes the prop away. */
function changesTo(
  { given }: TemplateTag,
  component: number,
  fields: Field[],
  values: Values,
): Array<[Field, Value]> {
  return fields.flatMap((field): Array<[Field, Value]> => {
    const [written, value] = [given[field.prop], values[field.key]];
    if (field.component !== component || written === null || written === value) return [];
    if (field.prop === 'children') return [[field, String(value ?? '')]];
    if (!isDefault(field, value)) return [[field, value]];
    return written === undefined ? [] : [[field, undefined]];
  });
}

export const templateClient = (syntax: Syntax): PlaygroundClient<TemplateTag[]> => ({
  edits: (tags, fields, values) =>
    tags.flatMap((tag, component) => {
      const edits: Edit[] = [];
      let attributes = tag.attributes;
      for (const [field, value] of changesTo(tag, component, fields, values)) {
        if (field.prop === 'children') {
          edits.push({ ...tag.text!, tokens: [[syntax.text(String(value))]] });
          continue;
        }
        const at = attributes.findIndex(({ prop }) => prop === field.prop);
        const written = value === undefined ? [] : [syntax.attribute(field, value)];
        attributes = at < 0 ? [...attributes, ...written] : attributes.toSpliced(at, 1, ...written);
      }
      return attributes === tag.attributes ? edits : [attributesEdit(tag, attributes), ...edits];
    }),

  variation: (tags, fields, values) => ({
    props: tags.map((tag, component): TagChanges => {
      const { children, ...props } = Object.fromEntries(
        changesTo(tag, component, fields, values).map(([{ prop }, value]) => [prop, value]),
      );
      return { props, text: children as string | undefined };
    }),
  }),
});
