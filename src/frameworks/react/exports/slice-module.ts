import type { ESTree } from 'vite';
import { importedName, type Imported, type SourceModule } from './source-module.ts';
import { namesIn, type Node } from './syntax.ts';

/** Says where a snippet should import something from, if not from where its file does. */
export type Redirect = (imported: Imported) => Imported | undefined;

/** The part of a module that some code needs. */
export interface Slice {
  /** All the names that the code and these statements mention. */
  names: Set<string>;
  statements: Node[];
}

const isModuleSyntax = ({ type }: Node): boolean => /^(Import|Export)\w*Declaration$/.test(type);

export function sliceModule(module: SourceModule, wanted: Iterable<string>): Slice {
  const owned = new Set([...module.statements.values()].flat());
  // A statement that declares nothing is there for its effect, which any demo may rely on.
  const kept = new Set<Node>(
    module.program.body.filter((one) => !owned.has(one) && !isModuleSyntax(one)),
  );
  const names = new Set([...wanted, ...[...kept].flatMap((one) => [...namesIn(one)])]);
  for (const name of names) {
    for (const statement of module.statements.get(name) ?? []) {
      if (kept.has(statement)) continue;
      kept.add(statement);
      for (const other of namesIn(statement)) names.add(other);
    }
  }
  return { names, statements: module.program.body.filter((one) => kept.has(one)) };
}

interface Binding extends Imported {
  local: string;
  isType: boolean;
}

function importLine(source: string, bindings: Binding[], quote: string, end: string): string {
  const isTypeOnly = bindings.every(({ isType }) => isType);
  const localsOf = (wanted: string): string[] =>
    bindings.filter(({ name }) => name === wanted).map(({ local }) => local);
  const named = bindings
    .filter(({ name }) => name !== 'default' && name !== '*')
    .map(
      ({ name, local, isType }) =>
        `${isType && !isTypeOnly ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`,
    );
  const isLong = named.join(', ').length + source.length > 62;
  const list = isLong ? `{\n  ${named.join(',\n  ')},\n}` : `{ ${named.join(', ')} }`;
  const parts = [
    ...localsOf('default'),
    ...localsOf('*').map((local) => `* as ${local}`),
    ...(named.length > 0 ? [list] : []),
  ];
  return `import ${isTypeOnly ? 'type ' : ''}${parts.join(', ')} from ${quote}${source}${quote}${end}`;
}

function printImports({ code, program }: SourceModule, names: Set<string>, to?: Redirect): string {
  const lines: Array<() => string> = [];
  const redirected = new Map<string, Binding[]>();
  const add = (declaration: ESTree.ImportDeclaration, source: string, list: Binding[]): number => {
    const end = code.slice(declaration.source.end, declaration.end);
    return lines.push(() => importLine(source, list, code[declaration.source.start]!, end));
  };

  for (const declaration of program.body) {
    if (declaration.type !== 'ImportDeclaration') continue;
    const staying: Binding[] = [];
    for (const one of declaration.specifiers.filter(({ local }) => names.has(local.name))) {
      const isType = [declaration, one].some(
        (at) => 'importKind' in at && at.importKind === 'type',
      );
      const written = { source: declaration.source.value, name: importedName(one) };
      const moved = to?.(written);
      const binding = { ...(moved ?? written), local: one.local.name, isType };
      if (moved && !redirected.has(moved.source)) {
        redirected.set(moved.source, []);
        add(declaration, moved.source, redirected.get(moved.source)!);
      }
      (moved ? redirected.get(moved.source)! : staying).push(binding);
    }
    if (staying.length === declaration.specifiers.length) {
      lines.push(() => code.slice(declaration.start, declaration.end));
    } else if (staying.length > 0) add(declaration, declaration.source.value, staying);
  }
  return lines.map((line) => line()).join('\n');
}

/** A statement with the comments that stand right above it, or after it on its last line. */
function textOf({ code, comments }: SourceModule, statement: Node, isExported: boolean): string {
  let [start, end] = [statement.start, statement.end];
  for (const comment of comments.toReversed()) {
    const isAlone = /(^|\n)[ \t]*$/.test(
      code.slice(Math.max(0, comment.start - 80), comment.start),
    );
    if (comment.end <= start && isAlone && /^ *\n?$/.test(code.slice(comment.end, start)))
      start = comment.start;
    if (comment.start >= end && /^ *$/.test(code.slice(end, comment.start))) end = comment.end;
  }
  const inner = !isExported && 'declaration' in statement && (statement.declaration as Node | null);
  return (
    code.slice(start, statement.start) + code.slice(inner ? inner.start : statement.start, end)
  );
}

/** A slice as a module of its own. Only the statements in `exported` keep their `export`. */
export function printSlice(
  module: SourceModule,
  { names, statements }: Slice,
  { exported = [], last, redirect }: { exported?: Node[]; last?: string; redirect?: Redirect },
): string {
  const isDirective = (one: Node): boolean => 'directive' in one && Boolean(one.directive);
  const print = (one: Node): string => textOf(module, one, exported.includes(one));
  const pragmas = module.comments.filter(({ value }) => /^[*\s]*@jsx/.test(value));
  return [
    pragmas.map(({ start, end }) => module.code.slice(start, end)).join('\n'),
    ...statements.filter(isDirective).map(({ start, end }) => module.code.slice(start, end)),
    printImports(module, names, redirect),
    ...statements.filter((one) => !isDirective(one)).map(print),
    last,
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Some of a module's exports as they are written, with all that they need and nothing else. */
export function codeOfExports(module: SourceModule, exportNames: string[]): string {
  const chosen = exportNames.flatMap((name) => module.exports.get(name) ?? []);
  if (chosen.length === module.exports.size) return module.code;
  const isListed = (statement: Node): boolean =>
    statement.type === 'ExportNamedDeclaration' && !statement.declaration;
  const exported = chosen.map(({ statement }) => statement).filter((one) => !isListed(one));
  const slice = sliceModule(module, [
    ...chosen.flatMap(({ local }) => local ?? []),
    ...exported.flatMap((statement) => [...namesIn(statement)]),
  ]);
  const listed = exportNames.flatMap((name) => {
    const { local, imported, statement } = module.exports.get(name) ?? {};
    if (!statement || !isListed(statement)) return [];
    const inner = imported?.name ?? local;
    const from = imported ? ` from '${imported.source}'` : '';
    return `export { ${inner === name ? name : `${inner} as ${name}`} }${from};`;
  });
  const kept = new Set([...slice.statements, ...exported]);
  const statements = module.program.body.filter((one) => kept.has(one));
  return printSlice(module, { ...slice, statements }, { exported, last: listed.join('\n') });
}
