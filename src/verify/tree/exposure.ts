import type { Exposure } from '../result-model.ts';
import { nodesIn, statesOf, textRole, tidy, type TreeNode } from './read-tree.ts';

const longestText = 200;

function shorten(text: string): string {
  const letters = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  return letters.length > longestText ? `${letters.slice(0, longestText).join('')}…` : text;
}

/** What has focus, or the active descendant of that. */
export function focusIn(tree: TreeNode): Exposure['focus'] {
  // The document says that it has focus whenever anything in it does.
  const nodes = nodesIn(tree).slice(1);
  const focused = nodes.findLast(({ properties }) => properties.focused);
  const node = nodes.find(({ id }) => id === focused?.properties.activedescendant) ?? focused;
  return (
    node && {
      role: node.role,
      name: shorten(node.name),
      states: statesOf(node).map(shorten),
      ...(node.description && { description: shorten(node.description) }),
    }
  );
}

const isLive = ({ properties }: TreeNode): boolean =>
  Boolean(properties.live) && properties.live !== 'off';

/** The pieces of text in a region. One inside it speaks for itself. */
const piecesOf = ({ children }: TreeNode): TreeNode[] =>
  children.flatMap((child) => {
    if (child.properties.live) return [];
    if (child.children.length > 0) return piecesOf(child);
    return tidy(child.name) ? [child] : [];
  });

const inlineRoles = [
  textRole,
  'code',
  'deletion',
  'emphasis',
  'insertion',
  'link',
  'mark',
  'strong',
  'subscript',
  'superscript',
  'time',
];

/** The text of some of a region's pieces, with a space wherever a block starts or ends. */
function textOf(node: TreeNode, told: TreeNode[]): string {
  const text = told.includes(node)
    ? node.name
    : node.children.map((child) => textOf(child, told)).join('');
  const isLeftOut = node.children.length === 0 && !told.includes(node);
  return inlineRoles.includes(node.role) && !isLeftOut ? text : ` ${text} `;
}

/** By region, the text that is new: all of an atomic region's, and only the additions of another. */
export function newLiveText(before: TreeNode, after: TreeNode): Map<string, string> {
  const keyOf = ({ id, name }: TreeNode): string => `${id} ${name}`;
  const known = new Set(nodesIn(before).filter(isLive).flatMap(piecesOf).map(keyOf));
  return new Map(
    nodesIn(after)
      .filter(isLive)
      .flatMap((region) => {
        const pieces = piecesOf(region);
        const added = pieces.filter((piece) => !known.has(keyOf(piece)));
        if (added.length === 0) return [];
        const told = region.properties.atomic ? pieces : added;
        return [[region.id, shorten(tidy(textOf(region, told)))]];
      }),
  );
}
