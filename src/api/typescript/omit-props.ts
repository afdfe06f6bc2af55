import ts from '#typescript';
import { omittedNames } from '../omitted-names.ts';

const isNamedType = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** The names of the types that declare a prop, and its own. */
const namesOf = ({ name, declarations = [] }: ts.Symbol): string[] => [
  ...declarations.flatMap((node) => ts.findAncestor(node, isNamedType)?.name.text ?? []),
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
