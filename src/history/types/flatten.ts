import type { Field, Shape } from './parse-shape.ts';

/** The members of a union, with aliases opened and the objects of an intersection joined. */
export function alternativesOf(shape: Shape, opened: string[] = []): Shape[] {
  // A type that stands only for itself is an error in its library, and must not hang us.
  if (shape.kind === 'alias') {
    const isLoop = opened.filter((name) => name === shape.name).length > 2;
    return isLoop ? [] : alternativesOf(shape.open(), [...opened, shape.name]);
  }
  if (shape.kind === 'union') return shape.members.flatMap((one) => alternativesOf(one, opened));
  if (shape.kind === 'named' && shape.name === 'never') return [];
  return shape.kind === 'intersection' ? joinMembers(shape.members, shape.text, opened) : [shape];
}

function joinMembers(given: Shape[], text: string, opened: string[]): Shape[] {
  const fields = new Map<string, Field>();
  const members: Shape[] = [];
  const add = (member: Shape): void => {
    const [only, ...more] = alternativesOf(member, opened);
    if (!only || more.length > 0) members.push(member);
    else if (only.kind === 'intersection') only.members.forEach(add);
    else if (only.kind === 'object') only.fields.forEach((field) => fields.set(field.name, field));
    else members.push(only);
  };
  given.forEach(add);
  // `string & {}` is a string.
  if (fields.size > 0 || members.length === 0)
    members.push({ kind: 'object', fields: [...fields.values()], text });
  return members.length > 1
    ? [{ kind: 'intersection', members, text }]
    : alternativesOf(members[0]!, opened);
}

/** `a?: string` and `a?: string | undefined` are the same to a user. */
export function valueOf({ shape, isOptional }: Field): Shape {
  if (!isOptional || shape.kind !== 'union') return shape;
  return { ...shape, members: shape.members.filter(({ text }) => text !== 'undefined') };
}
