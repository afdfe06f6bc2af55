import ts from '#typescript';
import { followAlias } from './find-export.ts';

/** Whether a type decides which rows there are, or only what one row says. */
type Role = 'props' | 'row';

/** A name that leads nowhere. */
export interface Gap {
  /** Such as `Base`, `Primitive.Root` or `import('kit').Base`. */
  node: ts.Node;
  role: Role;
}

/** Types of Vue and Svelte components, whose first argument is the props. */
const componentTypes = /^(DefineComponent|Component|SvelteComponent(Typed)?)$/;
/** The options of `cva`, `tv` and `defineComponent` that props are made of. */
const propOptions = ['variants', 'extend', 'props', 'emits'];

/**
 * Follows the types that a table is made of, and no others. A type argument is followed only once
 * its parameter is met, so the `T` of `RefAttributes<T>` is not, and that of `Omit<T, K>` is.
 */
export class TypeWalk {
  readonly gaps: Gap[] = [];
  /** Each `typeof` among the props whose value has no type. */
  readonly untypedQueries: ts.Node[] = [];
  readonly #checker: ts.TypeChecker;
  readonly #seen = { props: new Set<ts.Node>(), row: new Set<ts.Node>() };
  readonly #arguments = new Map<ts.Node, ts.Node[]>();

  constructor(checker: ts.TypeChecker) {
    this.#checker = checker;
  }

  /** Follows a component, or the type of its props. */
  props(node: ts.Node): void {
    this.#visit(node, 'props');
  }

  /** Follows every type that is written in a row's declaration. */
  row(node: ts.Node): void {
    if (ts.isBlock(node) || ts.isDecorator(node)) return;
    if (ts.isTypeNode(node)) this.#visit(node, 'row');
    if (!ts.isIndexedAccessTypeNode(node)) ts.forEachChild(node, (child) => this.row(child));
  }

  #visit(node: ts.Node | undefined, role: Role): void {
    if (!node || this.#seen[role].has(node)) return;
    this.#seen[role].add(node);
    if (ts.isMappedTypeNode(node)) this.#visit(node.type, 'row');
    for (const next of this.#next(node, role)) this.#visit(next, role);
  }

  #next(node: ts.Node, role: Role): ReadonlyArray<ts.Node | undefined> {
    if (ts.isTypeReferenceNode(node)) return this.#reference(node, node.typeName, role);
    if (ts.isExpressionWithTypeArguments(node)) return this.#reference(node, node.expression, role);
    if (ts.isImportTypeNode(node)) return this.#reference(node, node.qualifier, role);
    if (ts.isTypeQueryNode(node)) {
      if (role === 'props' && this.#isAny(node)) this.untypedQueries.push(node);
      return this.#declarations(node.exprName, role);
    }
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      return this.#declarations(node, role);
    if (ts.isTypeParameterDeclaration(node)) return this.#arguments.get(node) ?? [node.constraint];
    if (ts.isMappedTypeNode(node)) return [node.typeParameter.constraint, node.nameType];
    if (ts.isIndexedAccessTypeNode(node)) return this.#indexed(node);
    if (ts.isInterfaceDeclaration(node) || ts.isClassLike(node) || ts.isTypeLiteralNode(node))
      return basesAndSignatures(node);
    if (ts.isFunctionLike(node)) return role === 'props' ? [node.parameters[0]] : [];
    if (ts.isTypeAliasDeclaration(node)) return [node.type];
    if (ts.isJSDocTypedefTag(node)) return [node.typeExpression];
    if (ts.isCallExpression(node)) return this.#call(node);
    if (ts.isTaggedTemplateExpression(node)) return [node.tag, ...(node.typeArguments ?? [])];
    if (ts.isObjectLiteralExpression(node)) return node.properties.filter(givesProps);
    if (ts.isParameter(node)) return [node.type ?? ts.getJSDocType(node)];
    if (ts.isShorthandPropertyAssignment(node)) return this.#declarations(node.name, role);
    if (ts.isVariableDeclaration(node) || ts.isPropertySignature(node))
      return [node.type ?? ts.getJSDocType(node) ?? (node as ts.VariableDeclaration).initializer];
    if (ts.isPropertyAssignment(node)) return [node.initializer];
    if (ts.isPropertyDeclaration(node) || ts.isAsExpression(node)) return [node.type];
    if (ts.isTypeNode(node) || ts.isTemplateLiteralTypeSpan(node)) return typesIn(node);
    return [(node as { expression?: ts.Node }).expression];
  }

  #reference(node: ts.NodeWithTypeArguments, name: ts.Node | undefined, role: Role): ts.Node[] {
    const symbol = name && this.#symbolOf(name);
    const isHeritage = ts.isExpressionWithTypeArguments(node);
    if (isHeritage && ts.isCallExpression(node.expression)) return [node.expression];
    const isValue = isHeritage || (ts.isImportTypeNode(node) && node.isTypeOf);
    if (!symbol || !(isValue || symbol.flags & ts.SymbolFlags.Type)) {
      // `as const`, and JSDoc's own spellings such as `object`, have no declaration.
      const isGap = isHeritage || (this.#isAny(node) && !ts.isConstTypeReference(node));
      if (isGap) this.gaps.push({ node: ts.isImportTypeNode(node) ? node : name!, role });
      return [];
    }
    if (symbol.name === 'Pick' && this.#hasEveryKey(node)) return [];
    const declarations = symbol.declarations!;
    for (const one of declarations) this.#bind(one, node.typeArguments);
    const props = componentTypes.test(symbol.name) ? node.typeArguments?.[0] : undefined;
    return props ? [props] : declarations.filter((one) => !ts.isModuleDeclaration(one));
  }

  #bind(generic: ts.Node, given: readonly ts.Node[] = []): void {
    const { typeParameters = [] } = generic as { typeParameters?: readonly ts.Node[] };
    for (const [at, argument] of given.slice(0, typeParameters.length).entries()) {
      const parameter = typeParameters[at]!;
      this.#arguments.set(parameter, [...(this.#arguments.get(parameter) ?? []), argument]);
      for (const role of ['props', 'row'] as const)
        if (this.#seen[role].has(parameter)) this.#visit(argument, role);
    }
  }

  #declarations(name: ts.Node, role: Role): ts.Node[] {
    const symbol = this.#symbolOf(name);
    if (symbol) return symbol.declarations!.filter((one) => !ts.isSourceFile(one));
    const left = ts.isQualifiedName(name)
      ? name.left
      : ts.isPropertyAccessExpression(name) && name.expression;
    const owner = left && this.#symbolOf(left);
    // A part of something else has no type because that has none.
    if (left && owner && !(owner.flags & ts.SymbolFlags.Module)) return [left];
    if (this.#isAny(name)) this.gaps.push({ node: name, role });
    return [];
  }

  #call(call: ts.CallExpression): Array<ts.Node | undefined> {
    const [first] = call.arguments;
    const options = call.arguments.filter(ts.isObjectLiteralExpression);
    if (!call.typeArguments) {
      // A function inside an untyped wrapper still declares its props.
      const wraps = first && this.#checker.getTypeAtLocation(first).getCallSignatures().length > 0;
      const isLost = !wraps && this.#isAny(call.expression);
      return [isLost ? call.expression : undefined, first, ...options];
    }
    const signature = this.#checker.getResolvedSignature(call)?.declaration;
    if (!signature || !('type' in signature)) return [call.expression, first];
    this.#bind(signature, call.typeArguments);
    return [signature.type, ...options];
  }

  /** `Props['size']` depends on that one member. */
  #indexed({ objectType, indexType }: ts.IndexedAccessTypeNode): ts.Node[] {
    const key = this.#checker.getTypeFromTypeNode(indexType);
    const owner = this.#checker.getTypeFromTypeNode(objectType);
    const members = key.isStringLiteral() ? owner.getProperty(key.value)?.declarations : undefined;
    return members?.every(ts.isPropertySignature) ? members : [objectType, indexType];
  }

  #hasEveryKey(node: ts.Node): boolean {
    const picked = this.#checker.getTypeAtLocation(node).getProperties();
    return picked.length > 0 && picked.every(({ declarations }) => declarations?.length);
  }

  #symbolOf(name: ts.Node): ts.Symbol | undefined {
    const found = ts.isShorthandPropertyAssignment(name.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.#checker.getSymbolAtLocation(name);
    const symbol = found && followAlias(this.#checker, found);
    return symbol?.declarations?.length ? symbol : undefined;
  }

  #isAny(node: ts.Node): boolean {
    return Boolean(this.#checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
  }
}

function basesAndSignatures(
  node: ts.InterfaceDeclaration | ts.ClassLikeDeclaration | ts.TypeLiteralNode,
): ts.Node[] {
  const clauses = ts.isTypeLiteralNode(node) ? [] : [...(node.heritageClauses ?? [])];
  const isSignature = (member: ts.Node): boolean =>
    ts.isCallSignatureDeclaration(member) ||
    ts.isConstructSignatureDeclaration(member) ||
    ts.isConstructorDeclaration(member);
  return [
    ...(clauses.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? []),
    ...[...node.members].filter(isSignature),
  ];
}

function givesProps(member: ts.ObjectLiteralElementLike): boolean {
  const owner = member.parent.parent;
  const isOption = (node: ts.Node): boolean =>
    ts.isObjectLiteralElement(node) && propOptions.includes(node.name?.getText() ?? '');
  if (!ts.isSpreadAssignment(member)) return isOption(member);
  // What is spread among the options themselves may be anything, such as methods.
  return isOption(owner) || !ts.isCallExpression(owner);
}

function typesIn(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  ts.forEachChild(node, (child) => void children.push(child));
  return children.filter((child) => ts.isTypeNode(child));
}
