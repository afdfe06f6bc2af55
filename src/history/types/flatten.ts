import type { Field, Shape } from './parse-shape.ts';

/** The members of a union, with aliases opened and the objects of an intersection joined. */
export function alternativesOf(shape: Shape, depth = 0): Shape[] {
  // A type that stands only for itself is an error in its library, and must not hang us.
  if (depth > 30) return [];
  if (shape.kind === 'alias') return alternativesOf(shape.open(), depth + 1);
  if (shape.kind === 'union') return shape.members.flatMap((one) => alternativesOf(one, depth + 1));
  if (shape.kind === 'named' && shape.name === 'never') return [];
  return shape.kind === 'intersection' ? joinMembers(shape.members, shape.text, depth) : [shape];
}

function joinMembers(given: Shape[], text: string, depth: number): Shape[] {
  const fields = new Map<string, Field>();
  const members: Shape[] = [];
  const add = (member: Shape): void => {
    const [only, ...more] = alternativesOf(member, depth + 1);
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
    : alternativesOf(members[0]!, depth + 1);
}

/** `a?: string` and `a?: string | undefined` are the same to a user. */
export function valueOf({ shape, isOptional }: Field): Shape {
  if (!isOptional || shape.kind !== 'union') return shape;
  return { ...shape, members: shape.members.filter(({ text }) => text !== 'undefined') };
}
