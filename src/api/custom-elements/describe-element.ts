import type { Api, Member } from '../api-model.ts';
import { isPrivateName } from '../element-members.ts';
import type { Flattened } from './inherit.ts';
import type { Described, Element, Entry } from './manifest-model.ts';
import { isMarkedPrivate, publicMembers } from './public-members.ts';
import { controlOf, defaultOf, hasAlias, signatureOf, typeOf } from './type-text.ts';

/** Tools copy a comment as it is, with its JSDoc links. */
const toMarkdown = (comment = ''): string =>
  comment
    .replace(/\{@link(?:code|plain)?\s+([^\s|}]+)[\s|]*([^}]*)\}/g, (_, target, label) =>
      /^https?:/.test(target) ? `[${label || target}](${target})` : label || `\`${target}\``,
    )
    .trim();

/** The schema had no `deprecated` for some lists, so authors say it in the description. */
const deprecationNote = /^(?:@deprecated\b|Deprecated[.:])[\s-]*|\n\s*@deprecated\b[\s-]*/;

export function wordsOf(entry: Described): Pick<Member, 'description' | 'deprecated'> {
  const text = toMarkdown(entry.description) || toMarkdown(entry.summary);
  const [description = '', note] = text.split(deprecationNote);
  const { deprecated: mark } = entry;
  const reason = typeof mark === 'string' && mark !== 'true' ? toMarkdown(mark) : '';
  const isDeprecated = Boolean(mark) || note !== undefined;
  return { description, ...(isDeprecated && { deprecated: reason || note || '' }) };
}

function memberOf(entry: Entry, type = typeOf(entry)): Member {
  const defaultValue = defaultOf(entry);
  return {
    name: entry.name,
    type,
    required: entry.required === true,
    ...(defaultValue !== undefined && { defaultValue }),
    ...wordsOf(entry),
  };
}

function propertyOf(field: Entry): Member {
  return {
    ...memberOf(field),
    ...(field.attribute && { attribute: field.attribute }),
    ...(field.readonly && { isReadonly: true }),
  };
}

function attributeOf(attribute: Entry, field: Entry | undefined): Member {
  const member = memberOf({ ...field, ...attribute });
  const control = controlOf(member.type, member.defaultValue);
  return {
    ...member,
    ...(field && { property: field.name }),
    ...((field?.reflects || attribute.reflects) && { reflects: true }),
    ...(field?.readonly ? { isReadonly: true } : control && { control }),
  };
}

/** A pair may be named on either side, or on both. Gives each side the name of the other. */
function pairUp({ members, attributes }: Flattened): { members: Entry[]; attributes: Entry[] } {
  const paired = members.map((member) => {
    if (member.static || member.kind === 'method') return member;
    const partner = attributes.find(({ name, fieldName }) => (fieldName ?? name) === member.name);
    const attribute = typeof member.attribute === 'string' ? member.attribute : partner?.name;
    return { ...(partner && { description: partner.description }), ...member, attribute };
  });
  // Some tools give every field an attribute, but list only those that markup can set.
  const unlisted = paired.flatMap((member) => {
    const { attribute: name, inheritedFrom } = member;
    if (!name || attributes.some((one) => one.name === name)) return [];
    const type = typeOf(member);
    const isDoubtful = hasAlias(type) && attributes.length > 0;
    return controlOf(type, member.default) && !isDoubtful ? { name, inheritedFrom } : [];
  });
  return { members: paired, attributes: [...attributes, ...unlisted] };
}

const isListed = (entry: Entry): boolean => entry.name !== '' && !isMarkedPrivate(entry);

/** Some tools leave the dash of `@slot - The label.` as its name. */
const slotOf = (slot: Entry): Member => memberOf({ ...slot, name: slot.name.replace(/^-$/, '') });

/** Turns an element's entries into the rows of its tables. */
export function describeElement({ tagName, declaration }: Element, entries: Flattened): Api {
  const { members, attributes } = pairUp(entries);
  const shown = publicMembers(members, entries.isThorough);
  const rowsOf = (list: Entry[]): Member[] => list.filter(isListed).map((one) => memberOf(one));
  const { description, deprecated } = wordsOf(declaration);
  return {
    name: tagName,
    kind: 'element',
    ...(description && { description }),
    ...(deprecated !== undefined && { deprecated }),
    attributes: attributes.filter(isListed).flatMap((attribute) => {
      const field = members.find((one) => one.attribute === attribute.name);
      if (isPrivateName(attribute.name) || (field && isMarkedPrivate(field))) return [];
      // A public attribute may keep its value in a field such as `_value`.
      const isShown = field && shown.includes(field);
      const { property, ...row } = attributeOf(attribute, field);
      return isShown ? { ...row, property } : row;
    }),
    props: shown.filter(({ kind }) => kind !== 'method').map(propertyOf),
    events: rowsOf(entries.events),
    slots: entries.slots.filter((slot) => !isMarkedPrivate(slot)).map(slotOf),
    methods: shown
      .filter(({ kind }) => kind === 'method')
      .map((method) => memberOf(method, signatureOf(method))),
    cssParts: rowsOf(entries.cssParts),
    cssVariables: entries.cssProperties
      .filter((one) => isListed(one) && !one.name.startsWith('--_'))
      .map((one) => memberOf(one, one.syntax ?? typeOf(one))),
    cssStates: rowsOf(entries.cssStates),
    ...(entries.unknownBases.length > 0 && {
      inherited: { kind: 'unknownBases', names: entries.unknownBases },
    }),
  };
}
