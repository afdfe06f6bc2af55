import type { Element } from 'hast';
import { htmlToHast, type HastPluginDefinition } from 'satteri';
import { sayHtml } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import {
  calloutKind,
  calloutTitle,
  type CalloutType,
} from '../../pages/markdown/callout-markup.ts';

const alerts: Record<string, CalloutType> = {
  note: 'note',
  tip: 'tip',
  important: 'note',
  warning: 'warning',
  caution: 'danger',
};

const isElement = (node: { type: string }): node is Element => node.type === 'element';

/** GitHub's alerts, as callouts. */
export const alertsPlugin = (words: Words): HastPluginDefinition => ({
  name: 'vitrine:alerts',
  element: {
    filter: ['blockquote'],
    visit(node, context) {
      const first = node.children.find(isElement);
      const text = first?.tagName === 'p' ? first.children[0] : undefined;
      const [marker, word = ''] =
        (text?.type === 'text' && /^\[!(\w+)\][ \t]*(\n|$)/.exec(text.value)) || [];
      const type = alerts[word.toLowerCase()];
      if (!type || !first || text?.type !== 'text') return;

      const title = sayHtml(words, calloutKind(word)!);
      const heading = htmlToHast(calloutTitle(type, title), { fragment: true }) as Element;
      const rest = [
        { type: 'text' as const, value: text.value.slice(marker!.length) },
        ...first.children.slice(1),
      ].filter((child, index) =>
        child.type === 'text'
          ? child.value
          : !(index === 1 && isElement(child) && child.tagName === 'br'),
      );
      const opening: Element[] =
        rest.length > 0 ? [{ type: 'element', tagName: 'p', properties: {}, children: rest }] : [];
      const children = [...opening, ...node.children.slice(node.children.indexOf(first) + 1)];
      context.replaceNode(node, {
        type: 'element',
        tagName: 'div',
        properties: { className: ['vt-callout', `vt-callout-${type}`], role: 'note' },
        children: [
          ...heading.children,
          { type: 'element', tagName: 'div', properties: {}, children },
        ],
      });
    },
  },
});
