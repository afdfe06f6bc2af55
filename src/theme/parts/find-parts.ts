import { endOfSection, type Block, type BlockKind } from './read-blocks.ts';

/** The index of the block at which each part of a component's page starts. */
export interface Parts {
  guidance?: number | undefined;
  /** With no Do or Don't to go by: the first section that is all text. */
  text?: number | undefined;
  examples?: number | undefined;
  keyboard?: number | undefined;
  reference?: number | undefined;
}

const isTagged = ({ kind }: Block): boolean => kind !== 'text' && kind !== 'code';
const isTable = ({ kind }: Block): boolean => kind === 'props' || kind === 'tokens';

/** The outermost heading over a block that has no other tag before it, or else the block itself. */
function startOf(blocks: Block[], index: number): number {
  let start = index;
  for (let at = index - 1; at >= 0 && !isTagged(blocks[at]!); at -= 1) {
    const depth = blocks[at]!.heading?.depth ?? Infinity;
    if (depth < (blocks[start]!.heading?.depth ?? Infinity)) start = at;
  }
  return start;
}

/** A table may also stand in the text. The reference is the run with the most tables of props. */
function firstTableOfReference(blocks: Block[]): number | undefined {
  const runs: Array<{ first: number; props: number }> = [];
  let isInRun = false;
  for (const [index, block] of blocks.entries()) {
    if (!isTagged(block)) continue;
    if (isTable(block) && !isInRun) runs.push({ first: index, props: 0 });
    isInRun = isTable(block);
    if (block.kind === 'props') runs.at(-1)!.props += 1;
  }
  return runs.toSorted((one, other) => other.props - one.props)[0]?.first;
}

function firstTextSection(blocks: Block[]): number | undefined {
  const index = blocks.findIndex(({ heading }, at) => {
    if (heading?.depth !== 2 || !heading.text) return false;
    const body = blocks.slice(at + 1, endOfSection(blocks, at));
    return body.length > 0 && body.every(({ kind }) => kind === 'text');
  });
  return index < 0 ? undefined : index;
}

/** Goes by where the tags are, so headings can say anything. Only a component's page has parts. */
export function findParts(blocks: Block[]): Parts {
  const startsOf = (kind: BlockKind): number[] =>
    blocks.flatMap((block, index) => (block.kind === kind ? startOf(blocks, index) : []));
  const table = firstTableOfReference(blocks);
  const examples = startsOf('example');
  const [guidance] = startsOf('advice');
  if (table === undefined || (examples.length === 0 && guidance === undefined)) return {};
  return {
    guidance,
    text: guidance === undefined ? firstTextSection(blocks) : undefined,
    // One with no heading opens the page, and needs no link.
    examples: examples.find((start) => blocks[start]!.heading),
    keyboard: startsOf('keyboard')[0],
    reference: startOf(blocks, table),
  };
}
