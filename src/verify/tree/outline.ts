import type { Stage } from '../stage.ts';
import { readTree, statesOf, textRole, tidy, type TreeNode } from './read-tree.ts';

/** Without a name or a state, these tell assistive technology nothing. */
const silentRoles = /^(generic|none|LabelText|LineBreak|ListMarker|MenuListPopup)$/;

/** What the bare page adds to an example, which names the framework. */
export interface Furniture {
  label: string | null;
  headings: string[];
}

interface Item {
  text?: string;
  line?: string;
  children?: Item[];
}

const lettersIn = (text: string): string => text.replace(/\s+/g, '');

/** Neighbouring text is one item, however it is wrapped. */
function joinText(items: Item[]): Item[] {
  const joined: Item[] = [];
  for (const item of items) {
    const last = joined.at(-1);
    if (item.text !== undefined && last?.text !== undefined) last.text += ` ${item.text}`;
    else joined.push(item);
  }
  return joined;
}

function outlineOf(tree: TreeNode, { label, headings }: Furniture): string[] {
  const unseen = headings.map(tidy);

  function itemsOf(node: TreeNode): Item[] {
    const { role, name, description, properties } = node;
    if (role === textRole) return tidy(name) ? [{ text: tidy(name) }] : [];
    if (role === 'heading' && unseen[0] === name) {
      unseen.shift();
      return [];
    }
    const children = joinText(node.children.flatMap(itemsOf));
    const facts = [
      ...statesOf(node),
      ...(properties.live ? [`live=${properties.live}`] : []),
      ...(description ? [`description="${description}"`] : []),
    ];
    const isSilent =
      silentRoles.test(role) && facts.length === 0 && (!name || role === 'ListMarker');
    if (isSilent || (role === 'main' && name === tidy(label ?? '-'))) return children;
    const [only] = children;
    const repeatsName =
      children.length === 1 &&
      [name, node.value].some((one) => lettersIn(one) === lettersIn(only!.text ?? '-'));
    const line = [role, name && `"${name}"`, facts.length > 0 && `[${facts.join(', ')}]`];
    return [{ line: line.filter(Boolean).join(' '), children: repeatsName ? [] : children }];
  }

  const linesOf = ({ text, line, children = [] }: Item): string[] => [
    line ?? `text "${text}"`,
    ...children.flatMap(linesOf).map((inner) => `  ${inner}`),
  ];
  return joinText(tree.children.flatMap(itemsOf)).flatMap(linesOf);
}

/** The accessibility tree of the example on the stage, as lines to compare. */
export async function readOutline(stage: Stage): Promise<string[]> {
  const [tree, furniture] = await Promise.all([
    stage.devTools.then(readTree),
    stage.page.evaluate(() => ({
      label: document.querySelector('.vt-canvas')?.ariaLabel ?? null,
      headings: [...document.querySelectorAll('.vt-bare-heading')].map((one) => one.textContent),
    })),
  ]);
  return outlineOf(tree, furniture);
}
