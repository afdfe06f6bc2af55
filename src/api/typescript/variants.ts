// Props that come from `cva`, `tv` and their like, whose types know neither order nor defaults.
import ts from '#typescript';
import type { Member } from '../api-model.ts';
import { patternDefaults } from './component-members.ts';
import { constantValue, sourceText } from './default-values.ts';
import { readDocComment } from './doc-comment.ts';
import { followAlias } from './find-export.ts';
import { controlFor } from './prop-control.ts';
import { originOf } from './row-origin.ts';
import { unionMembers } from './type-shapes.ts';
import { alternativesOf, isPlain, joinAlternatives, type Alternative } from './type-text.ts';

interface Variant {
  /** Where it is written in `variants`. */
  declarations: ts.Node[];
  values: string[];
  fallback: ts.Expression | undefined;
}

/** The members of an object, in the order written. */
function entriesOf(checker: ts.TypeChecker, given?: ts.Expression): Map<string, ts.Expression> {
  const object = given && constantValue(checker, given);
  const members = object && ts.isObjectLiteralExpression(object) ? [...object.properties] : [];
  return new Map(
    members.flatMap((member): Array<[string, ts.Expression]> => {
      if (ts.isSpreadAssignment(member)) return [...entriesOf(checker, member.expression)];
      if (ts.isShorthandPropertyAssignment(member)) return [[member.name.text, member.name]];
      if (!ts.isPropertyAssignment(member)) return [];
      const { name, initializer } = member;
      const key = ts.isComputedPropertyName(name) && checker.getTypeAtLocation(name.expression);
      const text = key && key.isLiteral() ? String(key.value) : (name as ts.Identifier).text;
      return [[text, initializer]];
    }),
  );
}

/** A variant of the function that `made` gives, with what that takes over by `extend`. */
function variantIn(
  checker: ts.TypeChecker,
  made: ts.Expression,
  name: string,
): Variant | undefined {
  const call = constantValue(checker, made);
  const options = (ts.isCallExpression(call) ? call.arguments : [])
    .map((argument) => entriesOf(checker, argument))
    .find((entries) => entries.has('variants') || entries.has('extend'));
  if (!options) return undefined;
  const parent = options.get('extend');
  const base =
    parent && constantValue(checker, parent) !== call
      ? variantIn(checker, parent, name)
      : undefined;
  const own = entriesOf(checker, options.get('variants')).get(name);
  if (!own && !base) return undefined;
  return {
    declarations: [...(own ? [own.parent] : []), ...(base?.declarations ?? [])],
    values: [...(base?.values ?? []), ...entriesOf(checker, own).keys()],
    fallback: entriesOf(checker, options.get('defaultVariants')).get(name) ?? base?.fallback,
  };
}

/** The variants of this name in the functions that a type leads to by `typeof`. */
function variantsFrom(checker: ts.TypeChecker, start: ts.Node[], name: string): Variant[] {
  const seen = new Set<ts.Node>();
  const found: Variant[] = [];
  function visit(node: ts.Node, fallback?: ts.Expression): void {
    if (seen.has(node) || node.getSourceFile().isDeclarationFile) return;
    seen.add(node);
    if (!start.includes(node) && (ts.isTypeElement(node) || ts.isClassElement(node))) return;
    const variant = ts.isCallExpression(node) && variantIn(checker, node, name);
    if (variant) return void found.push({ ...variant, fallback: fallback ?? variant.fallback });
    if (ts.isFunctionLike(node)) {
      // Another component, whose props these are passed to, may have a default of its own.
      const [props] = node.parameters;
      const own = props && patternDefaults(props.name).get(name);
      return props?.type && visit(props.type, fallback ?? own);
    }
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    for (const one of (symbol && followAlias(checker, symbol).declarations) || [])
      if (!ts.isSourceFile(one) && !ts.isModuleDeclaration(one)) visit(one, fallback);
    if (!ts.isObjectLiteralExpression(node)) ts.forEachChild(node, (one) => visit(one, fallback));
  }
  for (const node of start) visit(node);
  return found;
}

function inWrittenOrder(alternatives: Alternative[], values: string[]): Alternative[] {
  const rank = ({ type, text }: Alternative): number => {
    const at = values.indexOf(type.isLiteral() ? String(type.value) : text);
    return at >= 0 ? at : values.length + Number(text === 'null');
  };
  return alternatives.toSorted((a, b) => rank(a) - rank(b));
}

/** Gives a prop that is a variant its default, and its values in the order written. */
export function withVariant(checker: ts.TypeChecker, row: Member, sources: ts.Node[]): Member {
  const { nodes, types, hasCodeDefault } = originOf(row);
  if (types.length === 0 || !types.flatMap(unionMembers).every(isPlain)) return row;
  // A prop has either a type of its own, such as `Variants['size']`, or comes with all the others.
  const written = nodes.filter((node) => !ts.isObjectLiteralElement(node));
  const isMapped = written.length < nodes.length || nodes.length === 0;
  const variants = variantsFrom(checker, isMapped ? sources : written, row.name).filter(
    ({ declarations }) =>
      !isMapped || nodes.length === 0 || declarations.some((one) => nodes.includes(one)),
  );
  const [variant] = variants;
  if (!variant) return row;

  const alternatives = inWrittenOrder(
    types.flatMap((type) => alternativesOf(checker, type, undefined)),
    variant.values,
  );
  const control = controlFor(checker, alternatives);
  const [fallback, ...others] = new Set(
    variants.flatMap((one) => (one.fallback ? sourceText(checker, one.fallback) : [])),
  );
  const applies = fallback && fallback !== 'undefined' && others.length === 0;
  return {
    ...row,
    type: joinAlternatives(alternatives),
    description:
      row.description || readDocComment(variant.declarations as ts.Declaration[]).description,
    ...(control && { control }),
    ...(applies && !hasCodeDefault && !row.required && { defaultValue: fallback }),
  };
}
