import MagicString from 'magic-string';
import ts from '#typescript';
import type { Api, NamedType } from '../api-model.ts';
import { originOf, typedRows } from './row-origin.ts';
import { definitionOf } from './type-definition.ts';
import { isLibraryType, isPlatformNode, referenceName, scopeOf } from './type-scope.ts';

/** How far one name in a row is followed. A theme can lead to every type that a library has. */
const MOST_STEPS = 8;
const MOST_TYPES = 50;

/** A name in the text of a type. */
interface Mention {
  name: string;
  start: number;
  end: number;
  /** None, for a type of the platform. */
  symbol: ts.Symbol | undefined;
  /** What sets a type of the platform apart from one of the library's with the same name. */
  prefix: string;
}

interface Text {
  code: string;
  mentions: Mention[];
}

const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile('type.ts', code, ts.ScriptTarget.ESNext, true);

/** The text of a type comes after this, when it is parsed. */
const opening = 'type _ = ';

function prefixOf(node: ts.Node | undefined): string {
  const file = node?.getSourceFile();
  if (file?.fileName.includes('/@types/react/')) return 'React.';
  return file && !ts.isExternalModule(file) ? 'globalThis.' : '';
}

function mentionsIn(code: string, scope: (name: string) => ts.Symbol | undefined): Text {
  const mentions: Mention[] = [];
  (function visit(node: ts.Node): void {
    const name = referenceName(node);
    const symbol = name && scope(name.getText());
    const platformNode = symbol?.declarations?.find(isPlatformNode);
    if (
      name &&
      symbol &&
      !(symbol.flags & ts.SymbolFlags.TypeParameter) &&
      (platformNode || isLibraryType(symbol))
    ) {
      const place = { name: name.getText(), start: name.getStart(), end: name.end };
      mentions.push({
        ...place,
        symbol: platformNode ? undefined : symbol,
        prefix: prefixOf(platformNode),
      });
    }
    ts.forEachChild(node, visit);
  })(parse(code));
  return { code, mentions };
}

/** On one line, and with no path in it. */
function tidied(code: string): string {
  const edited = new MagicString(code);
  (function visit(node: ts.Node): void {
    const name = referenceName(node);
    if (ts.isImportTypeNode(node)) {
      if (!name) return void edited.overwrite(node.getStart(), node.end, 'object');
      edited.overwrite(node.getStart(), name.getStart(), node.isTypeOf ? 'typeof ' : '');
    }
    const prefix = name && /^React(\$?\d)?\./.exec(name.getText())?.[0];
    if (prefix) edited.remove(name.getStart(), name.getStart() + prefix.length);
    ts.forEachChild(node, visit);
  })(parse(code));
  return edited
    .toString()
    .replace(/(?<=\[)\r?\n\s*|\r?\n\s*(?=\])/g, '')
    .replace(/\s*\n\s*/g, ' ')
    .replace(/('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|; \}/g, (_, text?: string) => text ?? ' }');
}

const definitions = new WeakMap<ts.TypeChecker, Map<ts.Symbol, Text>>();

/** As `type _<Parameters> = …`. Kept, as a library's tables have many types in common. */
function declarationOf(checker: ts.TypeChecker, symbol: ts.Symbol): Text {
  if (!definitions.has(checker)) definitions.set(checker, new Map());
  const known = definitions.get(checker)!;
  if (!known.has(symbol)) {
    const { parameters, text, nodes, types } = definitionOf(checker, symbol);
    const code = tidied(`type _${parameters} = ${text}`);
    known.set(symbol, mentionsIn(code, scopeOf(checker, nodes, types)));
  }
  return known.get(symbol)!;
}

/** A type and those that it leads to, a whole step at a time. */
function reachedFrom(checker: ts.TypeChecker, start: ts.Symbol): ts.Symbol[] {
  let reached = new Set([start]);
  for (let step = 0; step < MOST_STEPS; step += 1) {
    const next = [...reached].flatMap((one) => declarationOf(checker, one).mentions);
    const more = new Set([...reached, ...next.flatMap(({ symbol }) => symbol ?? [])]);
    if (more.size === reached.size || (step > 0 && more.size > MOST_TYPES)) break;
    reached = more;
  }
  return [...reached];
}

/** Hands out names, so that each stands for one type. A second `Options` becomes `Options_2`. */
class Names {
  readonly owners = new Map<string, ts.Symbol | undefined>();
  readonly #isSame: (a: ts.Symbol, b: ts.Symbol) => boolean;

  constructor(checker: ts.TypeChecker) {
    // Copies of one type, as bundled declarations have, need no second name.
    this.#isSame = (a, b) => {
      const [left, right] = [declarationOf(checker, a), declarationOf(checker, b)];
      return (
        left.code === right.code &&
        left.mentions.every(({ symbol }, at) => symbol === right.mentions[at]!.symbol)
      );
    };
  }

  applyTo({ code, mentions }: Text): string {
    const edited = new MagicString(code);
    for (const mention of mentions) {
      const name = this.#nameOf(mention);
      if (name !== mention.name) edited.overwrite(mention.start, mention.end, name);
    }
    return edited.toString();
  }

  #nameOf({ name, symbol, prefix }: Mention): string {
    for (let count = 1; ; count += 1) {
      const candidate = count === 1 ? name : prefix ? prefix + name : `${name}_${count}`;
      if (!this.owners.has(candidate)) this.owners.set(candidate, symbol);
      const owner = this.owners.get(candidate);
      if (owner === symbol || (owner && symbol && this.#isSame(owner, symbol))) return candidate;
    }
  }
}

function split(name: string, code: string): NamedType[] {
  const file = parse(code);
  const [declaration] = file.statements.filter(ts.isTypeAliasDeclaration);
  // TypeScript writes `...` for a type that it cannot print. Its name alone is better than that.
  if (!declaration || (file as { parseDiagnostics?: unknown[] }).parseDiagnostics?.length)
    return [];
  const parameters = declaration.typeParameters?.map((one) => one.getText()).join(', ');
  const definition = declaration.type.getText();
  return [{ name, ...(parameters && { parameters: `<${parameters}>` }), definition }];
}

/** Lists the library's types that an API's rows name, and those that they name in turn. */
export function addNamedTypes(checker: ts.TypeChecker, api: Api): void {
  const names = new Names(checker);
  const reached = new Set<ts.Symbol>();
  for (const row of typedRows(api)) {
    const { nodes, types } = originOf(row);
    // A method of a custom element is written with its name.
    const start = row.type.startsWith(`${row.name}(`) ? 'declare function ' : opening;
    const text = mentionsIn(start + row.type, scopeOf(checker, nodes, types));
    row.type = names.applyTo(text).slice(start.length);
    for (const { symbol } of text.mentions)
      for (const one of symbol ? reachedFrom(checker, symbol) : []) reached.add(one);
  }
  const namedTypes: NamedType[] = [];
  // Writing a type out adds the names in it to the end of this map.
  for (const [name, symbol] of names.owners) {
    if (symbol && reached.has(symbol))
      namedTypes.push(...split(name, names.applyTo(declarationOf(checker, symbol))));
  }
  if (namedTypes.length > 0) api.namedTypes = namedTypes;
}
