import ts from '#typescript';
import { followAlias } from './find-export.ts';

/** Marks a type that only stands in for a parameter of a generic Vue or Svelte component. */
export const standInTag = 'vitrineParameter';

/** Readers know these types, or look them up elsewhere. */
const platform =
  /\/node_modules\/(@types\/(react|react-dom|node|prop-types|web)|@(vue|lit|angular|stencil|typescript)\/[^/]+|typescript|react|csstype|vue|svelte|preact|solid-js|lit|lit-html|lit-element|undici-types)\/(?!.*node_modules\/)/;

export const isPlatformNode = (node: ts.Node): boolean =>
  platform.test(node.getSourceFile().fileName);

const named =
  ts.SymbolFlags.TypeAlias |
  ts.SymbolFlags.Interface |
  ts.SymbolFlags.Class |
  ts.SymbolFlags.Enum |
  ts.SymbolFlags.EnumMember;

/** Whether it is a named type of the library, or of a package that the library is built on. */
export function isLibraryType({ flags, declarations = [] }: ts.Symbol): boolean {
  const isStandIn = (node: ts.Node): boolean =>
    ts.getJSDocTags(node).some(({ tagName }) => tagName.text === standInTag);
  return (
    Boolean(flags & named) && !declarations.some((one) => isPlatformNode(one) || isStandIn(one))
  );
}

/** The name in a reference to a type, wherever it is written. */
export function referenceName(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

/** The types that a type is printed with. One that has a name is printed as no more than that. */
function partsOf(checker: ts.TypeChecker, type: ts.Type, isOpened: boolean): readonly ts.Type[] {
  const given = type.aliasTypeArguments ?? [];
  if (type.aliasSymbol && !isOpened) return given;
  if (type.isUnionOrIntersection()) {
    // The checker flattens `A | B`, and prints it from what it was made of.
    const { origin } = type as { origin?: ts.Type };
    return [...given, ...(origin ? [origin] : []), ...type.types];
  }
  if (type.flags & ts.TypeFlags.TypeParameter) return [];
  if (!(type.flags & ts.TypeFlags.Object)) {
    const inner = type as object as Partial<Record<string, ts.Type>>;
    const keys = ['type', 'objectType', 'indexType', 'checkType', 'extendsType', 'baseType'];
    return keys.flatMap((key) => inner[key] ?? []);
  }
  const { objectFlags } = type as ts.ObjectType;
  if (objectFlags & ts.ObjectFlags.Reference)
    return checker.getTypeArguments(type as ts.TypeReference);
  if (objectFlags & ts.ObjectFlags.ClassOrInterface) return [];
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  return [
    ...[...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)].map((one) =>
      checker.getTypeOfSymbol(one),
    ),
    ...signatures.map((one) => one.getReturnType()),
    ...checker.getIndexInfosOfType(type).map((one) => one.type),
  ];
}

/** Generic types can go on making new ones for ever. */
const MOST_TYPES = 2000;

/** Finds what each name stands for in text that was printed from these nodes and types. */
export function scopeOf(
  checker: ts.TypeChecker,
  nodes: readonly ts.Node[],
  types: readonly ts.Type[],
): (name: string) => ts.Symbol | undefined {
  const symbols = new Map<string, ts.Symbol>();
  function add(name: string, symbol: ts.Symbol | undefined): void {
    if (symbol?.declarations?.length && !symbols.has(name)) symbols.set(name, symbol);
  }
  function visit(node: ts.Node): void {
    const name = referenceName(node);
    const symbol = name && checker.getSymbolAtLocation(name);
    if (symbol) add(name.getText().replace(/^React(\$?\d)?\./, ''), followAlias(checker, symbol));
    if (!ts.isBlock(node)) ts.forEachChild(node, visit);
  }
  nodes.forEach(visit);

  // Looking into types is slow, so it goes on only while a name is still being looked for.
  const met = new Set(types);
  const queue = met.values();
  function meet(type: ts.Type): void {
    for (const symbol of [type.aliasSymbol, type.getSymbol()]) {
      const owner = symbol?.valueDeclaration?.parent;
      if (owner && ts.isEnumDeclaration(owner)) add(`${owner.name.text}.${symbol.name}`, symbol);
      else if (symbol && symbol.flags & ts.SymbolFlags.Type) add(symbol.name, symbol);
    }
    if (met.size > MOST_TYPES) return;
    for (const part of partsOf(checker, type, types.includes(type))) met.add(part);
  }
  return (name) => {
    while (!symbols.has(name)) {
      const { value: type } = queue.next();
      if (!type) break;
      meet(type);
    }
    const nearby = (node: ts.Node): ts.Symbol | undefined =>
      checker.resolveName(name, node, ts.SymbolFlags.Type, false);
    const found = symbols.get(name) ?? nodes.map(nearby).find(Boolean);
    return found && followAlias(checker, found);
  };
}
