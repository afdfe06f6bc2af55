import type { CDPSession } from 'playwright-core';

/** A node of Chromium's accessibility tree. Those that it ignores have given way to their children. */
export interface TreeNode {
  /** Of its DOM node, so it stays the same from one reading to the next. */
  id: string;
  role: string;
  name: string;
  description: string;
  value: string;
  properties: Record<string, unknown>;
  children: TreeNode[];
}

export const textRole = 'StaticText';

/** As the DevTools protocol gives them. */
interface Value {
  value?: unknown;
  relatedNodes?: Array<{ backendDOMNodeId: number }>;
}

export interface ProtocolNode {
  nodeId: string;
  ignored: boolean;
  backendDOMNodeId?: number;
  role?: Value;
  name?: Value;
  description?: Value;
  value?: Value;
  properties?: Array<{ name: string; value: Value }>;
  childIds?: string[];
}

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The tree does not tell a span from a div, but only a span has white space kept beside it. */
function unwrapSpan(node: TreeNode, at: number, siblings: TreeNode[]): TreeNode[] {
  const [before, after] = [at - 1, at + 1].map((index) =>
    siblings[index]?.role === textRole ? siblings[index].name : '',
  );
  const isPlain =
    node.role === 'generic' && !node.name && Object.keys(node.properties).length === 0;
  return isPlain && (/\s$/.test(before!) || /^\s/.test(after!)) ? node.children : [node];
}

/** React writes one sentence as several text nodes. */
function joinText(nodes: TreeNode[]): TreeNode[] {
  const joined: TreeNode[] = [];
  for (const node of nodes.flatMap(unwrapSpan)) {
    const last = joined.at(-1);
    if (node.role === textRole && last?.role === textRole) last.name += node.name;
    else joined.push(node);
  }
  return joined;
}

function buildTree(nodes: ProtocolNode[]): TreeNode {
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const textOf = (value: Value | undefined): string => String(value?.value ?? '');

  function convert(node: ProtocolNode | undefined): TreeNode[] {
    if (!node || node.role?.value === 'InlineTextBox') return [];
    const children = joinText((node.childIds ?? []).flatMap((id) => convert(byId.get(id))));
    if (node.ignored && node !== nodes[0]) return children;
    const properties = (node.properties ?? []).map(({ name, value }) => [
      name,
      value.relatedNodes ? String(value.relatedNodes[0]?.backendDOMNodeId) : value.value,
    ]);
    const role = textOf(node.role);
    return [
      {
        id: String(node.backendDOMNodeId ?? node.nodeId),
        role,
        name: role === textRole ? textOf(node.name) : tidy(textOf(node.name)),
        description: tidy(textOf(node.description)),
        value: tidy(textOf(node.value)),
        properties: Object.fromEntries(properties),
        children,
      },
    ];
  }
  return convert(nodes[0])[0]!;
}

/** The browser's own tree, as its developer tools show it. It includes closed shadow roots. */
export async function readTree(devTools: CDPSession): Promise<TreeNode> {
  return buildTree((await devTools.send('Accessibility.getFullAXTree')).nodes);
}

export const nodesIn = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(nodesIn)];

/** The word for each value of a property. A value without one is the usual case. */
const stateWords: Record<string, Record<string, string>> = {
  checked: { true: 'checked', false: 'not checked', mixed: 'mixed' },
  pressed: { true: 'pressed', false: 'not pressed', mixed: 'mixed' },
  selected: { true: 'selected' },
  expanded: { true: 'expanded', false: 'collapsed' },
  modal: { true: 'modal' },
  disabled: { true: 'disabled' },
  readonly: { true: 'readonly' },
  required: { true: 'required' },
  invalid: { true: 'invalid', grammar: 'invalid', spelling: 'invalid' },
  multiselectable: { true: 'multiselectable' },
};

export function statesOf({ role, properties, value }: TreeNode): string[] {
  const { hasPopup, level, valuetext } = properties;
  const shownValue = tidy(String(valuetext ?? '')) || value;
  return [
    ...Object.entries(stateWords).map(([name, words]) => words[String(properties[name])]),
    hasPopup && hasPopup !== 'false' && `haspopup=${hasPopup}`,
    level && /heading|treeitem/.test(role) && `level=${level}`,
    shownValue && `value="${shownValue}"`,
  ].filter((state) => typeof state === 'string' && state !== '') as string[];
}
