import path from 'node:path';
import type { ESTree } from 'vite';
import { collectFault } from '../../base/errors/author-error.ts';
import { isFile } from '../../base/files/disk.ts';
import { isObject } from '../../base/files/read-json.ts';
import { readText } from '../../base/files/read-text.ts';
import { parseSync } from '../../base/modules/astro-vite.ts';
import { findScript } from '../docs-tool.ts';

/** Stands for a value that only running the code would tell. */
export const unread = Symbol('unread');

type Node = ESTree.Node | null | undefined;

const nameOf = (node: Node): string | undefined =>
  node?.type === 'Identifier'
    ? node.name
    : node?.type === 'Literal'
      ? String(node.value)
      : undefined;

/** What each top-level name of a module is bound to. The default export is under "default". */
function bindingsOf({ body }: ESTree.Program): Map<string | undefined, Node> {
  const bindings = new Map<string | undefined, Node>();
  for (const statement of body) {
    const node =
      statement.type === 'ExportNamedDeclaration'
        ? (statement.declaration ?? statement)
        : statement;
    if (node.type === 'VariableDeclaration')
      for (const { id, init } of node.declarations) bindings.set(nameOf(id), init);
    if (node.type === 'FunctionDeclaration') bindings.set(nameOf(node.id), node);
    if (node.type === 'ImportDeclaration')
      for (const { local } of node.specifiers) bindings.set(local.name, node);
    if (node.type === 'ExportDefaultDeclaration') bindings.set('default', node.declaration);
    if (node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression') {
      const { left, right } = node.expression;
      if (left.type === 'MemberExpression' && nameOf(left.property) === 'exports')
        bindings.set('default', right);
    }
  }
  return bindings;
}

/** What a function returns, if it takes nothing and does nothing else. */
function resultOf(node: Node): Node {
  if (
    !node ||
    !('params' in node) ||
    !('body' in node) ||
    !Array.isArray(node.params) ||
    node.params.length > 0
  )
    return undefined;
  const body = node.body as Node;
  if (body?.type !== 'BlockStatement') return body;
  return body.body[0]?.type === 'ReturnStatement' ? body.body[0].argument : undefined;
}

/**
 * An export of a script or JSON file, as far as it is written out. The file is never run: it would
 * import a tool that is no longer installed. A function stands for what it returns.
 */
export function exportedValue(
  file: string,
  exported = 'default',
  importers: string[] = [],
): unknown {
  const text = importers.includes(file) ? undefined : collectFault([], () => readText(file));
  if (text === undefined) return unread;
  const isJson = file.endsWith('.json');
  const { program, errors } = parseSync(
    isJson ? 'data.js' : file,
    isJson ? `export default ${text}` : text,
  );
  if (errors.length > 0) return unread;
  const bindings = bindingsOf(program);
  const pending = new Set<string>();

  function imported(specifier: string | undefined, name: string | undefined): unknown {
    if (!specifier?.startsWith('.') || !name) return unread;
    const target = path.posix.join(path.posix.dirname(file), specifier);
    const found = isFile(target)
      ? target
      : findScript([target.replace(/\.m?js$/, ''), `${target}/index`]);
    return found ? exportedValue(found, name, [...importers, file]) : unread;
  }

  function valueOfName(name: string): unknown {
    const node = bindings.get(name);
    if (node?.type === 'ImportDeclaration') {
      const own = node.specifiers.find(({ local }) => local.name === name)!;
      return imported(
        node.source.value,
        own.type === 'ImportSpecifier' ? nameOf(own.imported) : 'default',
      );
    }
    if (pending.has(name)) return unread;
    pending.add(name);
    const value = valueOf(node);
    pending.delete(name);
    return value;
  }

  function entriesOf(
    property: ESTree.ObjectExpression['properties'][number],
  ): Array<[string, unknown]> {
    if (property.type === 'SpreadElement') {
      const spread = valueOf(property.argument);
      return isObject(spread) ? Object.entries(spread) : [['...', unread]];
    }
    const key = property.computed ? valueOf(property.key) : nameOf(property.key);
    return [typeof key === 'string' ? [key, valueOf(property.value)] : ['...', unread]];
  }

  function valueOfCall({ callee, arguments: [first] }: ESTree.CallExpression): unknown {
    const name = nameOf(callee) ?? '';
    if (name === 'require') return imported(nameOf(first), 'default');
    // Such as `defineConfig` and `withMermaid`, which hand the configuration on.
    if (first && /^(define|with)[A-Z]|Config$/.test(name)) return valueOf(first);
    return first ? unread : valueOf(callee);
  }

  function valueOf(node: Node): unknown {
    switch (node?.type) {
      case 'Literal':
        return node.value;
      case 'TemplateLiteral': {
        const parts = node.expressions.map(valueOf);
        if (parts.some((part) => typeof part !== 'string')) return unread;
        return node.quasis
          .map(({ value }, index) => `${value.cooked}${parts[index] ?? ''}`)
          .join('');
      }
      case 'Identifier':
        return valueOfName(node.name);
      case 'ArrayExpression':
        return node.elements.flatMap((item) =>
          item?.type === 'SpreadElement' ? valueOf(item.argument) : [valueOf(item)],
        );
      case 'ObjectExpression':
        return Object.fromEntries(node.properties.flatMap(entriesOf));
      case 'MemberExpression': {
        const object = valueOf(node.object);
        return isObject(object) && !node.computed ? object[nameOf(node.property)!] : unread;
      }
      case 'CallExpression':
        return valueOfCall(node);
      case 'ParenthesizedExpression':
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
        return valueOf(node.expression);
      default:
        return resultOf(node) ? valueOf(resultOf(node)) : unread;
    }
  }

  return valueOfName(exported);
}
