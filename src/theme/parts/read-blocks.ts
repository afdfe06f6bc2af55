import { isTag, isText, type Element } from 'domhandler';
import { DomUtils, parseDocument } from 'htmlparser2';

export type BlockKind = 'example' | 'advice' | 'keyboard' | 'props' | 'tokens' | 'code' | 'text';

/** One of the elements that a page's content is a list of. */
export interface Block {
  /** Its place in the HTML. */
  start: number;
  end: number;
  kind: BlockKind;
  heading?: { depth: number; id: string; text: string };
  /** Of props: the label of their framework, or `all`. Empty where that is not known. */
  framework?: string;
  /** Of an example: the label of its first code tab. */
  firstTab?: string | undefined;
}

const kindsByClass = new Map<string, BlockKind>([
  ['vt-example', 'example'],
  ['vt-advice', 'advice'],
  ['vt-keyboard', 'keyboard'],
  ['vt-tokens', 'tokens'],
  ['vt-code', 'code'],
]);

const kindOf = ({ attribs }: Element): BlockKind | undefined =>
  'data-props-for' in attribs
    ? 'props'
    : attribs.class
        ?.split(' ')
        .map((name) => kindsByClass.get(name))
        .find(Boolean);

function describe(element: Element): Omit<Block, 'start' | 'end'> {
  const { name, attribs } = element;
  if (/^h[2-6]$/.test(name) && attribs.id) {
    const text = DomUtils.textContent(element).trim();
    return { kind: 'text', heading: { depth: Number(name[1]), id: attribs.id, text } };
  }
  const marked = DomUtils.findOne((one) => Boolean(kindOf(one)), [element]);
  const kind = marked ? kindOf(marked)! : 'text';
  if (kind === 'props') {
    // Tables inside the author's own tabs or boxes are left as they were arranged.
    return { kind, framework: marked === element ? attribs['data-props-for']! : 'all' };
  }
  const choices = marked?.attribs['data-choices'];
  return { kind, firstTab: choices && JSON.parse(choices)[0].label };
}

/** Reads the rendered page, so that it makes no difference how a tag or a heading came to be there. */
export function readBlocks(html: string): Block[] {
  const { children } = parseDocument(html, { withStartIndices: true });
  const nodes = children.filter((node) => isTag(node) || (isText(node) && node.data.trim()));
  return nodes.map((node, index) => ({
    start: node.startIndex!,
    end: nodes[index + 1]?.startIndex ?? html.length,
    ...(isTag(node) ? describe(node) : { kind: 'text' }),
  }));
}

/** The index after the last block under the heading at `index`. */
export function endOfSection(blocks: Block[], index: number): number {
  const { depth } = blocks[index]!.heading!;
  const next = blocks.findIndex(
    ({ heading }, at) => at > index && heading && heading.depth <= depth,
  );
  return next < 0 ? blocks.length : next;
}
