import type { Api, Member } from '../../api/api-model.ts';
import { AuthorError, isAuthorError } from '../../base/errors/author-error.ts';
import type { TagSlot } from '../snippet-edits.ts';
import type { Version } from '../version.ts';
import { findHtmlTags } from './find-tags.ts';

/** The control for an element's text has the name that it has in React. */
const textProp = 'children';

/** What a control does to a custom element, unless the playground's `html` says otherwise. */
export const effectOnElement = (prop: string): string =>
  prop === textProp ? 'text' : `[${prop.toLowerCase()}]`;

export function findElement({ code, name }: Version, selector: string): TagSlot {
  try {
    return findHtmlTags(code, [selector], name)[0]!;
  } catch (error) {
    if (!isAuthorError(error) || !/^[\w-]+$/.test(selector)) throw error;
    throw new AuthorError(
      `${name} has no <${selector}>.`,
      'Use the element in the example, or give the playground the name of one that it does use.',
    );
  }
}

function canBeControlled({ name, control, defaultValue }: Member): boolean {
  if (!/^[a-z][\w:-]*$/i.test(name)) return false;
  // Markup has no way to switch off what is on without its attribute.
  if (control?.kind === 'boolean') return defaultValue !== 'true';
  // A shared link sets the controls, and these would run what it holds.
  return control?.kind !== 'text' || !/^(srcdoc|on[a-z]+)$/i.test(name);
}

/** Makes sure that a control can show the value that the example gives. */
function fitToExample(member: Member, { attributes }: TagSlot): Member {
  const { name, control } = member;
  const value = attributes.find((one) => one.name === name.toLowerCase())?.value;
  if (value && control?.kind === 'choice' && !control.options.map(String).includes(value)) {
    return { ...member, control: { ...control, options: [...control.options, value] } };
  }
  const isNotNumber = value && control?.kind === 'number' && !Number.isFinite(Number(value));
  return isNotNumber ? { ...member, control: { kind: 'text' } } : member;
}

/** An element's attributes, and its text if the example gives it text alone. */
export function controlledMembers({ attributes = [] }: Api, slot: TagSlot): Member[] {
  const members = attributes.filter(canBeControlled).map((one) => fitToExample(one, slot));
  if (!slot.text || slot.text.start === slot.text.end) return members;
  const text = { name: textProp, type: '', required: false, description: '' };
  return [{ ...text, control: { kind: 'text' } }, ...members];
}
