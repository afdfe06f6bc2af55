import type ts from '#typescript';
import { omittedNames } from '../omitted-names.ts';
import { ownerName } from './syntax.ts';

/** The names of the types that declare a prop, and its own. */
const namesOf = ({ name, declarations = [] }: ts.Symbol): string[] => [
  ...declarations.map(ownerName).filter(Boolean),
  name,
];

/** Leaves out what `omit` names, such as the style props that a library gives every component. */
export function omitProps(props: ts.Symbol[], omit: string): ts.Symbol[] {
  const known = [...new Set(props.flatMap(namesOf))];
  const omitted = omittedNames(
    omit,
    known,
    'it is neither a prop here nor a type that declares one',
  );
  return props.filter((prop) => !namesOf(prop).some((name) => omitted.includes(name)));
}
