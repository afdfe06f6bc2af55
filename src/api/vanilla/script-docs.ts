import ts from '#typescript';
import { relativePath } from '../../base/files/disk.ts';
import { alternativesOf, joinAlternatives } from '../typescript/type-text.ts';
import { baseTypes, commentedNode, isBuiltIn } from './declarations.ts';
import { keyOf, type Docs, type Entry } from './entry.ts';
import { readComment, rejectRepeats } from './read-comment.ts';

/** A larger `detail` is easier to read by its name. */
const MOST_DETAIL_PROPERTIES = 4;

function docsOn(declaration: ts.Node, root: string): Docs[] {
  const node = commentedNode(declaration);
  const source = node.getSourceFile();
  const file = relativePath(root, source.fileName);
  return node
    .getChildren()
    .filter(ts.isJSDoc)
    .filter(
      ({ tags }) => !tags?.some((tag) => ts.isJSDocTypedefTag(tag) || ts.isJSDocCallbackTag(tag)),
    )
    .map(({ pos, end }) => {
      const line = source.getLineAndCharacterOfPosition(pos).line + 1;
      return readComment(source.text.slice(pos, end), { file, line });
    });
}

function typeText(checker: ts.TypeChecker, symbol: ts.Symbol): string {
  const node = symbol.declarations?.find(ts.isPropertySignature)?.type;
  return joinAlternatives(alternativesOf(checker, checker.getTypeOfSymbol(symbol), node));
}

/** The type that `addEventListener` gives an event, where the library adds it to an event map. */
function declaredEventType(checker: ts.TypeChecker, name: string): string {
  const symbol = ['HTMLElementEventMap', 'DocumentEventMap', 'WindowEventMap']
    .flatMap((map) => checker.resolveName(map, undefined, ts.SymbolFlags.Interface, false) ?? [])
    .map((map) => checker.getDeclaredTypeOfSymbol(map).getProperty(name))
    .find((one) => one && !one.declarations?.some(isBuiltIn));
  if (!symbol) return '';
  const event = checker.getTypeOfSymbol(symbol);
  const detail = event.symbol?.name === 'CustomEvent' && event.getProperty('detail');
  const type = detail && checker.getTypeOfSymbol(detail);
  const fields = type && type.flags & ts.TypeFlags.Object ? type.getProperties() : [];
  if (fields.length === 0 || fields.length > MOST_DETAIL_PROPERTIES)
    return typeText(checker, symbol);
  const written = fields.map(
    (one) =>
      `${one.name}${one.flags & ts.SymbolFlags.Optional ? '?' : ''}: ${typeText(checker, one)}`,
  );
  return `CustomEvent<{ ${written.join('; ')} }>`;
}

function withEventType(checker: ts.TypeChecker, entry: Entry): Entry {
  const { list, member } = entry;
  if (list !== 'events' || member.type) return entry;
  return { ...entry, member: { ...member, type: declaredEventType(checker, member.name) } };
}

/** The tags on a declaration, and on a class's members, where JSDoc puts `@fires`. */
function entriesOn(declarations: ts.Declaration[], root: string): Entry[] {
  const entriesOf = (nodes: readonly ts.Node[]): Entry[] =>
    nodes.flatMap((node) => docsOn(node, root)).flatMap(({ entries }) => entries);
  for (const node of declarations) rejectRepeats(entriesOf([node]));
  const members = declarations.flatMap((node) => (ts.isClassLike(node) ? [...node.members] : []));
  return entriesOf([...declarations, ...members]);
}

/** What the comments say of an export, which goes by each of `symbols`, and of its base classes. */
export function readScriptDocs(checker: ts.TypeChecker, symbols: ts.Symbol[], root: string): Docs {
  const declarationsOf = (some: ts.Symbol[]): ts.Declaration[] =>
    [...new Set(some.flatMap(({ declarations }) => declarations ?? []))].filter(
      (node) => !isBuiltIn(node) && !ts.isSourceFile(node),
    );
  const bases = symbols.flatMap((symbol) => baseTypes(checker, symbol));
  const all = entriesOn(declarationsOf([...symbols, ...bases]), root);
  // Two methods may fire one event, and a class may say more about what it inherits.
  const groups = Map.groupBy(all, ({ list, member }) => keyOf(list, member.name));
  const entries = [...groups.values()].map((same) =>
    withEventType(
      checker,
      same.find((one) => one.member.description || one.isInternal) ?? same[0]!,
    ),
  );
  const own = declarationsOf(symbols).flatMap((node) => docsOn(node, root).slice(-1));
  return {
    description: own.find((one) => one.description)?.description ?? '',
    deprecated: own.find((one) => one.deprecated !== undefined)?.deprecated,
    entries,
  };
}
