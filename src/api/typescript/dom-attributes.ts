import ts from '#typescript';
import { isInstalled } from '../../base/package-paths.ts';
import type { Inherited } from '../api-model.ts';
import { ownerName } from './syntax.ts';

const DOM_FILE =
  /\/@types\/react(-dom)?\/|\/@vue\/runtime-dom\/|\/svelte\/elements\.d\.ts$|\/lib\.dom[\w.]*\.d\.ts$/;
/** Other packages augment React's attribute lists, or keep copies of them. */
const DOM_INTERFACE = /^(\w*(HTML|SVG)Attributes|AriaAttributes|(Global)?DOM(Attributes|Events))$/;

export function isDomDeclaration(declaration: ts.Declaration): boolean {
  const { fileName } = declaration.getSourceFile();
  if (!isInstalled(fileName)) return false;
  const owner = ownerName(declaration);
  return owner !== 'PropsWithChildren' && (DOM_FILE.test(fileName) || DOM_INTERFACE.test(owner));
}

export function isDomAttribute({ declarations = [] }: ts.Symbol): boolean {
  return declarations.length > 0 && declarations.every(isDomDeclaration);
}

/** React's `key` and `ref`, which are not the component's to document. */
export function isReactAttribute(symbol: ts.Symbol): boolean {
  if (symbol.name !== 'key' && symbol.name !== 'ref') return false;
  return !symbol.declarations?.length || isDomAttribute(symbol);
}

/** Sums up a list of attributes by the elements that they belong to, if those are few. */
export function describeAttributes(checker: ts.TypeChecker, attributes: ts.Symbol[]): Inherited {
  const tags = [...new Set(attributes.flatMap((attribute) => tagsOf(checker, attribute)))];
  return { kind: 'attributes', tags: tags.length > 3 ? [] : tags };
}

/** React's handlers carry their element's type; the DOM's own members are declared on it. */
function tagsOf(checker: ts.TypeChecker, attribute: ts.Symbol): string[] {
  const names = ['onCopy', 'oncopy', 'onPointerMove'].includes(attribute.name)
    ? (checker.typeToString(checker.getTypeOfSymbol(attribute)).match(/\w+Element\b/g) ?? [])
    : (attribute.declarations ?? []).map(ownerName);
  return names.flatMap((name) => {
    if (!/^(HTML|SVG)\w+Element$/.test(name)) return [];
    const mapName = name.startsWith('SVG') ? 'SVGElementTagNameMap' : 'HTMLElementTagNameMap';
    const map = checker.resolveName(mapName, undefined, ts.SymbolFlags.Type, false);
    const tags = map ? checker.getDeclaredTypeOfSymbol(map).getProperties() : [];
    return tags
      .filter((tag) => checker.getTypeOfSymbol(tag).symbol?.name === name)
      .map((tag) => tag.name);
  });
}

/** Where the author redeclares an attribute, only the author's declaration counts. */
export function ownDeclarations({ declarations = [] }: ts.Symbol): ts.Declaration[] {
  const own = declarations.filter((declaration) => !isDomDeclaration(declaration));
  return own.length > 0 ? own : declarations;
}
