import {
  isDefault,
  type Field,
  type PlaygroundClient,
  type Value,
  type Values,
} from '../playground-support.ts';
import { attributesEdit, type Edit, type TagSlot } from '../snippet-edits.ts';

/** Characters that JSX would read as syntax, an entity or layout are written as a string. */
const isPlainJsx = (text: string): boolean => !/[{}<>&"\\\n]|^\s|\s$/.test(text);

function jsxValue(value: Value): string | undefined {
  if (value === true) return undefined;
  return typeof value === 'string' && isPlainJsx(value)
    ? `"${value}"`
    : `{${JSON.stringify(value)}}`;
}

function edits(slots: TagSlot[], fields: Field[], values: Values): Edit[] {
  return slots.flatMap((slot, component) => {
    const textEdits: Edit[] = [];
    let attributes = slot.attributes;
    for (const field of fields.filter((field) => field.component === component)) {
      const value = values[field.key];
      if (field.prop === 'children') {
        const text = String(value ?? '');
        if (slot.text)
          textEdits.push({ ...slot.text, tokens: [[isPlainJsx(text) ? text : jsxValue(text)!]] });
        continue;
      }
      const at = attributes.findIndex(({ name }) => name === field.prop);
      const written = isDefault(field, value) ? [] : [{ name: field.prop, value: jsxValue(value) }];
      attributes = at < 0 ? [...attributes, ...written] : attributes.toSpliced(at, 1, ...written);
    }
    const isSame = JSON.stringify(attributes) === JSON.stringify(slot.attributes);
    return isSame ? textEdits : [attributesEdit(slot, attributes), ...textEdits];
  });
}

export default {
  edits,
  variation: (slots, fields, values) => ({
    props: slots.map((_, component) =>
      Object.fromEntries(
        fields
          .filter((field) => field.component === component)
          .map((field) => [
            field.prop,
            isDefault(field, values[field.key]) ? undefined : values[field.key],
          ]),
      ),
    ),
  }),
} satisfies PlaygroundClient<TagSlot[]>;
