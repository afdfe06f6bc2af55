import type { ESTree, ParseResult } from 'vite';
import { lineAt } from '../../../base/files/line-at.ts';
import { checkScript } from '../../../base/modules/check-script.ts';
import { languageOf } from '../../../base/modules/local-files.ts';
import { remembered } from '../../../base/remembered.ts';
import { keyOf, namesBoundBy, unwrap, type Node } from './syntax.ts';

export interface Imported {
  source: string;
  /** `default`, `*` or the name that it is exported under. */
  name: string;
}

export interface Exported {
  /** Its name inside the module, if it has one. */
  local: string | undefined;
  /** What is exported, unless it comes straight from another module. */
  node: Node | undefined;
  /** Set if it does. */
  imported?: Imported;
  statement: Node;
}

/** What a module declares at its top level. */
export interface SourceModule {
  code: string;
  program: ESTree.Program;
  comments: ParseResult['comments'];
  imports: Map<string, Imported>;
  /** The statements that declare a name, or assign to one of its properties. */
  statements: Map<string, Node[]>;
  /** What each function and constant is. */
  values: Map<string, Node>;
  /** By name and property: the `x` of `Name.property = x`. */
  assigned: Map<string, Map<string, Node>>;
  /** In the order of the file, without types. */
  exports: Map<string, Exported>;
}

const nameOf = (node: ESTree.ModuleExportName): string => keyOf(node, false)!;

export const importedName = (specifier: ESTree.ImportDeclarationSpecifier): string =>
  specifier.type === 'ImportSpecifier'
    ? nameOf(specifier.imported)
    : specifier.type === 'ImportDefaultSpecifier'
      ? 'default'
      : '*';

/** Notes what a statement declares, and returns the names of its values. */
function declare(module: SourceModule, node: Node, statement: Node): string[] {
  const add = (name: string): unknown =>
    module.statements.set(name, [...(module.statements.get(name) ?? []), statement]);

  if (node.type === 'VariableDeclaration') {
    for (const { id, init } of node.declarations) {
      if (id.type === 'Identifier' && init && node.kind === 'const')
        module.values.set(id.name, init);
    }
    return node.declarations.flatMap(({ id }) => namesBoundBy(id)).filter(add);
  }
  if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
    const { left, right } = node.expression;
    if (left.type !== 'MemberExpression') return [];
    const [owner, key] = [unwrap(left.object), keyOf(left.property, left.computed)];
    if (owner.type !== 'Identifier' || !key || !module.statements.has(owner.name)) return [];
    add(owner.name);
    module.assigned.set(owner.name, new Map(module.assigned.get(owner.name)).set(key, right));
    return [];
  }
  // `Primary.test(…)` adds a test to a story, and has no effect on anything else.
  if (node.type === 'ExpressionStatement' && node.expression.type === 'CallExpression') {
    const { callee } = node.expression;
    const isTest = callee.type === 'MemberExpression' && keyOf(callee.property, false) === 'test';
    if (isTest && callee.object.type === 'Identifier') add(callee.object.name);
  }
  const [name] = 'id' in node ? namesBoundBy(node.id as Node) : [];
  if (!name) return [];
  add(name);
  if (node.type.startsWith('TS')) return [];
  module.values.set(name, node);
  return [name];
}

function readStatement(module: SourceModule, statement: Node): void {
  const exportAs = (name: string, local: string | undefined, node?: Node): unknown =>
    module.exports.set(name, { local, node, statement });

  if (statement.type === 'ImportDeclaration') {
    for (const one of statement.specifiers) {
      module.imports.set(one.local.name, {
        source: statement.source.value,
        name: importedName(one),
      });
    }
  } else if (statement.type === 'ExportDefaultDeclaration') {
    const node = unwrap(statement.declaration);
    const [declared] = node.type.endsWith('Declaration') ? declare(module, node, statement) : [];
    exportAs('default', node.type === 'Identifier' ? node.name : declared, node);
  } else if (statement.type !== 'ExportNamedDeclaration') {
    declare(module, statement, statement);
  } else if (statement.declaration) {
    for (const name of declare(module, statement.declaration, statement)) {
      exportAs(name, name, module.values.get(name));
    }
  } else if (statement.exportKind !== 'type') {
    for (const { local, exported, exportKind } of statement.specifiers) {
      if (exportKind === 'type') continue;
      const { source } = statement;
      exportAs(nameOf(exported), source ? undefined : nameOf(local), source ? undefined : local);
      if (!source) continue;
      module.exports.get(nameOf(exported))!.imported = {
        source: source.value,
        name: nameOf(local),
      };
    }
  }
}

/** `name` is the file's, for the message about a syntax error. */
export const parseModule = remembered((code: string, name: string): SourceModule => {
  const { program, comments } = checkScript(code, languageOf(name), { file: name, line: 1 });
  const module: SourceModule = {
    code,
    program,
    comments,
    imports: new Map(),
    statements: new Map(),
    values: new Map(),
    assigned: new Map(),
    exports: new Map(),
  };
  for (const statement of program.body) readStatement(module, statement);
  return module;
});

/** The statement that declares an export, which may be apart from the one that exports it. */
export const declarationOf = (module: SourceModule, { local, statement }: Exported): Node =>
  module.statements.get(local ?? '')?.[0] ?? statement;

export const lineOf = (module: SourceModule, exported: Exported): number =>
  lineAt(module.code, declarationOf(module, exported).start);

/** The prose of the JSDoc comment before an export, as Markdown. */
export function commentOf(module: SourceModule, exported: Exported): string | undefined {
  const { start } = declarationOf(module, exported);
  const comment = module.comments.findLast(({ end }) => end <= start);
  const isOwn = comment?.type === 'Block' && !module.code.slice(comment.end, start).trim();
  if (!isOwn || !comment.value.startsWith('*')) return undefined;
  const text = comment.value.replace(/^[ \t]*\* ?/gm, '');
  return text.split(/^\s*@\w/m)[0]!.trim() || undefined;
}
