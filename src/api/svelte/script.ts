import type { AST } from 'svelte/compiler';
import ts from '#typescript';
import { parseSvelte, spanOf } from '../../base/modules/parse-svelte.ts';
import type { ComponentSource } from '../typescript/component-format.ts';
import { genericsAsTypes } from '../typescript/component-members.ts';

/** The statement that parts the module's script from the instance's. */
const divider = 'void "instance";';

function attributeOf(script: AST.Script | null | undefined, name: string): string | undefined {
  const value = script?.attributes.find((one) => one.name === name)?.value;
  return Array.isArray(value)
    ? value.map((part) => ('data' in part ? part.data : '')).join('')
    : undefined;
}

/** The two scripts of a `.svelte` file as one module. */
export function scriptOf({ text, name, root }: ComponentSource): {
  code: string;
  language: string;
} {
  const { module, instance } = parseSvelte(text, name, root);
  const codeOf = (script: AST.Script | null | undefined): string =>
    script ? text.slice(spanOf(script.content).start, spanOf(script.content).end) : '';
  const isTyped = [module, instance].some((one) => attributeOf(one, 'lang')?.startsWith('t'));
  const lines = [
    `${codeOf(module)};`,
    divider,
    `${codeOf(instance)};`,
    genericsAsTypes(attributeOf(instance, 'generics')),
  ];
  return { code: lines.join('\n'), language: isTyped ? 'ts' : 'js' };
}

/** What came from the instance's script, which is where props are declared. */
export const instanceStatements = ({ statements }: ts.SourceFile): ts.Statement[] =>
  statements.slice(statements.findIndex((one) => one.getText() === divider) + 1);

export const isExported = (node: ts.Statement): boolean =>
  ts.canHaveModifiers(node) &&
  (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
