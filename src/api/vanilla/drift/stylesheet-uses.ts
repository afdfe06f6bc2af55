import type { Node } from 'postcss';
import parseValue from 'postcss-value-parser';
import type { TaggedList } from '../entry.ts';
import { namesInSelector } from '../selector-names.ts';
import type { Stylesheet } from '../stylesheets.ts';
import type { NameUse } from './name-use.ts';

/** Every class, attribute and CSS variable that a stylesheet names. */
export function usesInStylesheet({ name: file, root }: Stylesheet): NameUse[] {
  const uses: NameUse[] = [];
  const add = (list: TaggedList, name: string, { source }: Node, needsDocs = true): void => {
    // By custom, `--_name` is private.
    const isPrivate = name.startsWith('--_');
    if (!isPrivate)
      uses.push({ list, name, needsDocs, place: { file, line: source?.start?.line } });
  };
  const addSelector = (selector: string, node: Node): void =>
    namesInSelector(selector).forEach(({ list, name }) => add(list, name, node));

  root.walkRules((rule) => addSelector(rule.selector, rule));
  root.walkAtRules('property', (rule) => add('cssVariables', rule.params.trim(), rule));
  root.walkAtRules('scope', (rule) => {
    for (const part of parseValue(rule.params).nodes) {
      if (part.type === 'function') addSelector(parseValue.stringify(part.nodes), rule);
    }
  });
  root.walkDecls((declaration) => {
    if (declaration.prop.startsWith('--')) add('cssVariables', declaration.prop, declaration);
    parseValue(declaration.value).walk((part) => {
      if (part.type !== 'function' || !part.nodes[0]) return;
      const [{ value: name }, comma] = part.nodes as [parseValue.Node, parseValue.Node?];
      if (part.value === 'attr') add('attributes', name, declaration);
      // With a fallback, it is there for a user to set. Without one, it may be a shared token.
      if (part.value === 'var') add('cssVariables', name, declaration, comma !== undefined);
    });
  });
  return uses;
}
