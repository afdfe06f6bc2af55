import type { DemoExport } from '../../demo-exports.ts';
import { commentOf, declarationOf, lineOf, type SourceModule } from './source-module.ts';
import { descend, isFunction, isJsx, namesIn, unwrap, type Node } from './syntax.ts';

function isComponent(name: string, node: Node | undefined): boolean {
  const isData = /^(Object|Array|New)Expression$|Literal$|^JSX/.test(node?.type ?? '');
  if (name === 'default') return !isData;
  if (!isFunction(node)) return /^[A-Z].*[a-z]/.test(name) && !isData && !/Context$/.test(name);
  const needsProps = node.params.some(({ type }) => type !== 'AssignmentPattern');
  const hasJsx = [...descend(node)].some(([one]) => isJsx(one));
  return !needsProps && (/^[A-Z]/.test(name) || (hasJsx && !/^use[A-Z]/.test(name)));
}

/** All of a module's exports. Data, and components that its other exports use, are not listed. */
export function listDemos(module: SourceModule): DemoExport[] {
  const exports = [...module.exports];
  return exports.map(([name, exported]) => {
    const value = module.values.get(exported.local ?? '') ?? exported.node;
    const isPart = exports.some(([otherName, other]) => {
      if (other === exported || name === 'default' || !exported.local) return false;
      if (other.local === exported.local) return otherName === 'default';
      const declaration = declarationOf(module, other);
      const isElsewhere = declaration !== declarationOf(module, exported);
      return isElsewhere && namesIn(declaration).has(exported.local);
    });
    return {
      name,
      line: lineOf(module, exported),
      description: commentOf(module, exported),
      isListed: isComponent(name, value && unwrap(value)) && !isPart,
    };
  });
}
