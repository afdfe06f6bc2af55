import { idOf, type Field, type Shape } from './parse-shape.ts';

/** The members of a union, with aliases opened and the objects of an intersection joined. */
export function alternativesOf(shape: Shape, opened: string[] = []): Shape[] {
  // A type that stands only for itself is an error in its library, and must not hang us.
  if (shape.kind === 'alias') {
    const isLoop = opened.filter((name) => name === shape.name).length > 2;
    return isLoop ? [] : alternativesOf(shape.open(), [...opened, shape.name]);
  }
  if (shape.kind === 'union') return shape.members.flatMap((one) => alternativesOf(one, opened));
  if (shape.kind === 'named' && shape.name === 'never') return [];
  return shape.kind === 'intersection' ? joinMembers(shape, opened) : [shape];
}

function joinMembers(whole: Shape & { members: Shape[] }, opened: string[]): Shape[] {
  const { members: given, text } = whole;
  const fields = new Map<string, Field>();
  const members: Shape[] = [];
  for (const member of given) {
    const all = alternativesOf(member, opened);
    const only: Shape = all.length === 1 ? all[0]! : { ...member, kind: 'union', members: all };
    for (const part of only.kind === 'intersection' ? only.members : [only]) {
      if (part.kind === 'object') part.fields.forEach((field) => fields.set(field.name, field));
      else members.push(part);
    }
  }
  // `string & {}` is a string.
  if (fields.size > 0 || members.length === 0)
    members.push({
      kind: 'object',
      fields: [...fields.values()],
      text,
      digest: () => `fields of ${idOf(whole)}`,
    });
  return members.length > 1
    ? [{ ...whole, kind: 'intersection', members }]
    : alternativesOf(members[0]!, opened);
}

/** `a?: string` and `a?: string | undefined` are the same to a user. */
export function valueOf({ shape, isOptional }: Field): Shape {
  if (!isOptional || shape.kind !== 'union') return shape;
  return { ...shape, members: shape.members.filter(({ text }) => text !== 'undefined') };
}
