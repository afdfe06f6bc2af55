import type { AST } from 'svelte/compiler';
import { svelteNodes } from '../../base/modules/parse-svelte.ts';
import { joinLines } from '../../base/text.ts';
import type { Member } from '../api-model.ts';
import { componentComment, documented } from '../typescript/component-members.ts';

export const describeComponent = ({ fragment }: AST.Root): string =>
  componentComment(fragment.nodes.flatMap((node) => (node.type === 'Comment' ? node.data : []))) ??
  '';

/** The `<slot>` elements, each with the names of the props that it is given. */
export function legacySlots({ fragment }: AST.Root): Member[] {
  return [...svelteNodes(fragment)].flatMap(([node, siblings]) => {
    if (node.type !== 'SlotElement') return [];
    const attributes = node.attributes.filter((one) => one.type === 'Attribute');
    const [text] = [attributes.find(({ name }) => name === 'name')?.value].flat();
    const name = typeof text === 'object' && text.type === 'Text' ? text.data : 'default';
    const given = attributes
      .map((one) => one.name)
      .filter((one) => one !== 'name' && one !== 'slot');
    const before = siblings
      .slice(0, siblings.indexOf(node))
      .findLast((one) => one.type !== 'Text' || one.data.trim());
    const comment = before?.type === 'Comment' ? /^\s*@slot\b(.*)/s.exec(before.data)?.[1] : '';
    const description = joinLines(comment ?? '').trim();
    return {
      name,
      type: given.length > 0 ? `{ ${given.join('; ')} }` : '',
      required: false,
      description,
    };
  });
}

/** The events that `on:click`, with no handler, passes on. */
export function forwardedEvents({ fragment }: AST.Root): Member[] {
  return [...svelteNodes(fragment)].flatMap(([node]) =>
    ('attributes' in node ? node.attributes : []).flatMap((one) =>
      one.type === 'OnDirective' && !one.expression ? documented(`on:${one.name}`, '') : [],
    ),
  );
}

/** The names of the snippets that `{@render …}` calls. */
export function renderedNames({ fragment }: AST.Root): string[] {
  return [...svelteNodes(fragment)].flatMap(([node]) => {
    if (node.type !== 'RenderTag') return [];
    const { expression } = node;
    const { callee } = expression.type === 'ChainExpression' ? expression.expression : expression;
    return callee.type === 'Identifier' ? callee.name : [];
  });
}
