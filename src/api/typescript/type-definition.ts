import ts from '#typescript';
import { isPublic, typeNodeOf } from './describe-props.ts';
import { readDocComment } from './doc-comment.ts';
import { isPlatformNode } from './type-scope.ts';
import { unionMembers } from './type-shapes.ts';
import { alternativesOf, FORMAT, isPlain, isSameType, joinAlternatives } from './type-text.ts';

/** What a named type stands for, with the nodes and types that the text was printed from. */
export interface Definition {
  parameters: string;
  text: string;
  nodes: ts.Node[];
  types: ts.Type[];
}

/** A base with more is a list such as that of every CSS property. */
const MOST_INHERITED = 100;

const printer = ts.createPrinter({ removeComments: true });

const usesValue = (node: ts.Node): boolean =>
  ts.isTypeQueryNode(node) ||
  (ts.isImportTypeNode(node) && node.isTypeOf) ||
  Boolean(ts.forEachChild(node, usesValue));

const quoted = (value: string | number): string =>
  typeof value === 'number'
    ? String(value)
    : `'${JSON.stringify(value).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

const isPlatformMember = ({ declarations = [] }: ts.Symbol): boolean =>
  declarations.length > 0 && declarations.every(isPlatformNode);

/** Writes one named type out. */
class Writer {
  readonly nodes: ts.Node[] = [];
  readonly types: ts.Type[] = [];
  readonly #checker: ts.TypeChecker;

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  print(node: ts.Node): string {
    this.nodes.push(node);
    if (node.flags & ts.NodeFlags.JSDoc) return node.getText();
    return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  }

  alias(type: ts.Type, node: ts.TypeNode | undefined): string {
    const members = unionMembers(type);
    if (members.length > 0 && members.every(isPlain)) {
      this.types.push(type);
      if (node) this.nodes.push(node);
      const isOptional = type.isUnion() && members.length < type.types.length;
      const text = joinAlternatives(alternativesOf(this.#checker, type, node))
        // Without this, the union would be only `string`.
        .replace(/(?<=^|\| )(string|number)(?= \||$)/g, (word) =>
          members.some((one) => one.isIntersection() && this.#typeText(one).includes(word))
            ? `(${word} & {})`
            : word,
        );
      return isOptional ? `${text} | undefined` : text;
    }
    const isObject = node
      ? ts.isTypeLiteralNode(node)
      : type.flags & ts.TypeFlags.Object &&
        type.getProperties().length > 0 &&
        !this.#checker.isArrayLikeType(type);
    if (isObject) return this.#members(type, type.getProperties());
    return this.#written(type, node, ts.TypeFormatFlags.InTypeAlias);
  }

  /** An interface or a class, with the members that it inherits from the library's other types. */
  object(type: ts.Type): string {
    const bases = this.#keptBases(type, new Set());
    const identity = (one: ts.Symbol): object => one.declarations?.[0] ?? one;
    const covered = new Set(
      bases.flatMap((base) => this.#checker.getTypeAtLocation(base).getProperties()).map(identity),
    );
    const own = type
      .getProperties()
      .filter((one) => !isPlatformMember(one) && !covered.has(identity(one)));
    const members = this.#members(type, own, bases.length > 0);
    const parts = bases.map((base) => this.#base(base));
    return [...new Set(parts), ...(members === '{}' && parts.length > 0 ? [] : [members])].join(
      ' & ',
    );
  }

  #base(node: ts.ExpressionWithTypeArguments): string {
    // A class may extend what a call returns, which is no type.
    const isCall = ts.isCallExpression(node.expression);
    return isCall ? this.#typeText(this.#checker.getTypeAtLocation(node)) : this.print(node);
  }

  /** The bases that are named and not written out, as they are the platform's, missing or huge. */
  #keptBases(type: ts.Type, seen: Set<ts.Type>): ts.ExpressionWithTypeArguments[] {
    if (seen.has(type)) return [];
    seen.add(type);
    return (type.getSymbol()?.declarations ?? [])
      .flatMap((node) => [...((node as ts.InterfaceDeclaration).heritageClauses ?? [])])
      .flatMap(({ token, types }) => (token === ts.SyntaxKind.ExtendsKeyword ? [...types] : []))
      .flatMap((node) => {
        const base = this.#checker.getTypeAtLocation(node);
        const isOwn = base.isClassOrInterface() && !base.symbol.declarations?.some(isPlatformNode);
        if (isOwn && !node.typeArguments) return this.#keptBases(base, seen);
        const members = base.getProperties();
        const isKept =
          base.flags & ts.TypeFlags.Any ||
          members.some(isPlatformMember) ||
          members.length > MOST_INHERITED;
        return isKept ? node : [];
      });
  }

  #members(type: ts.Type, properties: ts.Symbol[], hasBases = false): string {
    const checker = this.#checker;
    const isOwn = (node: ts.Node | undefined): boolean =>
      node ? !isPlatformNode(node) : !hasBases;
    const signatures = [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      checker
        .getSignaturesOfType(type, kind)
        .filter(({ declaration }) => isOwn(declaration))
        .map((signature) => {
          this.types.push(signature.getReturnType());
          this.types.push(...signature.parameters.map((one) => checker.getTypeOfSymbol(one)));
          return checker.signatureToString(signature, undefined, FORMAT, kind);
        }),
    );
    const indexes = checker
      .getIndexInfosOfType(type)
      .filter(({ declaration }) => isOwn(declaration))
      .map(({ keyType, type: value, declaration, isReadonly }) => {
        const text = this.#written(value, declaration?.type);
        return `${isReadonly ? 'readonly ' : ''}[key: ${this.#typeText(keyType)}]: ${text}`;
      });
    const shown = properties.filter(
      (one) => isPublic(one) && !readDocComment(one.declarations ?? []).hidden,
    );
    const all = [...signatures, ...indexes, ...shown.map((one) => this.#property(one))];
    return all.length > 0 ? `{ ${all.join('; ')} }` : '{}';
  }

  #property(symbol: ts.Symbol): string {
    const [declaration] = symbol.declarations ?? [];
    const isOptional = symbol.flags & ts.SymbolFlags.Optional;
    const isReadonly =
      declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    const name = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(symbol.name)
      ? symbol.name
      : quoted(symbol.name);
    const type = this.#checker.getTypeOfSymbol(symbol);
    const text = this.#written(
      type,
      declaration && typeNodeOf(declaration),
      0,
      Boolean(isOptional),
    );
    return `${isReadonly ? 'readonly ' : ''}${name}${isOptional ? '?' : ''}: ${text}`;
  }

  /** As the author wrote it, unless that names a variable or a generic's arguments have changed it. */
  #written(type: ts.Type, node: ts.TypeNode | undefined, flags = 0, isOptional = false): string {
    const written = node && this.#checker.getTypeFromTypeNode(node);
    if (written && isSameType(written, type) && !(node.flags & ts.NodeFlags.JSDoc)) {
      if (!usesValue(node) || type.flags & ts.TypeFlags.Any) return this.print(node);
      if (unionMembers(type).every(isPlain)) return this.alias(written, node);
      return this.#typeText(written, ts.TypeFormatFlags.InTypeAlias);
    }
    const members = unionMembers(type);
    if (isOptional && members.length === 1) return this.#typeText(members[0]!);
    const text = this.#typeText(type, flags);
    return isOptional ? text.replace(/ \| undefined$/, '') : text;
  }

  #typeText(type: ts.Type, flags = 0): string {
    this.types.push(type);
    return this.#checker.typeToString(type, undefined, FORMAT | flags);
  }
}

function enumValues(checker: ts.TypeChecker, declarations: ts.Declaration[]): string {
  const values = declarations
    .flatMap((node) => (ts.isEnumDeclaration(node) ? [...node.members] : [node]))
    .filter(ts.isEnumMember)
    .map((member) => checker.getConstantValue(member))
    .map((value) => (value === undefined ? 'number' : quoted(value)));
  return [...new Set(values)].join(' | ') || 'never';
}

export function definitionOf(checker: ts.TypeChecker, symbol: ts.Symbol): Definition {
  const writer = new Writer(checker);
  const { flags, declarations = [] } = symbol;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const text =
    flags & (ts.SymbolFlags.Enum | ts.SymbolFlags.EnumMember)
      ? enumValues(checker, declarations)
      : flags & ts.SymbolFlags.TypeAlias
        ? writer.alias(type, declarations.find(ts.isTypeAliasDeclaration)?.type)
        : writer.object(type);
  const parameters = declarations
    .filter((node) => !ts.isFunctionLike(node) && !ts.isVariableDeclaration(node))
    .map((node) => ts.getEffectiveTypeParameterDeclarations(node as ts.InterfaceDeclaration))
    .find(({ length }) => length > 0)
    ?.map((node) => writer.print(node));
  const nodes = [...writer.nodes, ...declarations];
  return {
    text,
    parameters: parameters ? `<${parameters.join(', ')}>` : '',
    nodes,
    types: writer.types,
  };
}
