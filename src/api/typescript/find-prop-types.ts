import ts from '#typescript';
import type { Implementation } from './find-implementation.ts';
import type { Api } from '../api-model.ts';
import { unionMembers } from './type-shapes.ts';

interface PropTypes {
  kind: Api['kind'];
  types: ts.Type[];
  /** The declarations of the parameters that have those types. */
  parameters: ts.Node[];
}

/** Finds what kind of thing an export is, and the type of its props: one for each overload. */
export function findPropTypes(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  { code }: Implementation,
  name: string,
): PropTypes {
  const signatures = signaturesOf(checker.getTypeOfSymbol(symbol));
  if (signatures.length === 0 && symbol.flags & ts.SymbolFlags.Type) {
    return { kind: 'type', types: [checker.getDeclaredTypeOfSymbol(symbol)], parameters: [] };
  }
  const found = fromSignatures(checker, signatures, name);
  if (
    !code ||
    found.types.some((type) => !(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)))
  )
    return found;
  // An untyped wrapper hides the props, but the function inside it still declares them.
  return fromSignatures(checker, signaturesOf(checker.getTypeAtLocation(code)), name);
}

function signaturesOf(type: ts.Type): ts.Signature[] {
  return unionMembers(type).flatMap((member) => [
    ...member.getCallSignatures(),
    ...member.getConstructSignatures(),
  ]);
}

function fromSignatures(
  checker: ts.TypeChecker,
  signatures: ts.Signature[],
  name: string,
): PropTypes {
  const kind = signatures.some((one) => isComponent(checker, one, name)) ? 'component' : 'options';
  const holders = signatures.flatMap((signature) => {
    if (kind === 'options') return optionsOf(checker, signature) ?? [];
    const instance = signature.getReturnType();
    const props = instance.getProperty('render') && instance.getProperty('props');
    return props ?? signature.parameters[0] ?? [];
  });
  return {
    kind,
    types: holders.map((holder) => checker.getTypeOfSymbol(holder)),
    parameters: holders.flatMap(({ valueDeclaration }) => valueDeclaration ?? []),
  };
}

function isComponent(checker: ts.TypeChecker, signature: ts.Signature, name: string): boolean {
  const result = signature.getReturnType();
  if (result.getProperty('render') && result.getProperty('props')) return true;
  if (unionMembers(result).some((one) => one.getProperty('props') && one.getProperty('key'))) {
    return true;
  }
  const [first] = signature.parameters;
  if (result.isClassOrInterface() || (first && !isOptions(checker.getTypeOfSymbol(first)))) {
    return false;
  }
  return /(^|\.)([A-Z][^.]*|default)$/.test(name) && !(result.flags & ts.TypeFlags.Void);
}

function optionsOf(checker: ts.TypeChecker, signature: ts.Signature): ts.Symbol | undefined {
  const candidates = signature.parameters.filter((parameter) => {
    const type = checker.getTypeOfSymbol(parameter);
    return isOptions(type) && !checker.isArrayLikeType(checker.getNonNullableType(type));
  });
  const named = signature.parameters.find(({ name }) => /^(options|opts|config|props)$/.test(name));
  return named ?? candidates.at(-1);
}

/** Whether a type is a plain object, rather than an element, a callback or a primitive. */
function isOptions(type: ts.Type): boolean {
  const objectLike = ts.TypeFlags.StructuredType | ts.TypeFlags.Conditional | ts.TypeFlags.Any;
  return unionMembers(type.getConstraint() ?? type).some(
    (member) =>
      member.flags & objectLike &&
      member.getCallSignatures().length === 0 &&
      !member.getProperty('addEventListener'),
  );
}
