import { endOfSection, type Block } from './read-blocks.ts';

/** The blocks from `from` up to `to`, which are about one framework only. */
export interface FrameworkRange {
  from: number;
  to: number;
  framework: string;
}

const isForAll = ({ kind, framework }: Block): boolean =>
  kind === 'props' ? framework === 'all' : kind !== 'text' && kind !== 'code';

/** A table whose framework is not known, such as a hook's, goes with the others under its heading. */
function onlyFramework(blocks: Block[]): string | undefined {
  const named = new Set(blocks.flatMap(({ framework }) => framework || []));
  return named.size === 1 && !blocks.some(isForAll) ? [...named][0] : undefined;
}

/** Tables that follow each other directly are alternatives. Text between them may be about either. */
function rangesAmongTables(blocks: Block[], from: number, to: number): FrameworkRange[] {
  const ranges = blocks
    .slice(from, to)
    .map(({ framework }, at) => ({ from: from + at, to: from + at + 1, framework: framework! }));
  return new Set(ranges.map(({ framework }) => framework)).size > 1 ? ranges : [];
}

/** The largest sections that are about one framework. None, unless there is a choice among them. */
export function frameworkRanges(blocks: Block[], frameworks: string[]): FrameworkRange[] {
  const isOwned = (block: Block | undefined): boolean =>
    frameworks.includes(block?.framework ?? '');
  const ranges: FrameworkRange[] = [];
  for (let from = 0, to = 1; from < blocks.length; from = to, to += 1) {
    if (blocks[from]!.heading) {
      const end = endOfSection(blocks, from);
      const framework = onlyFramework(blocks.slice(from, end));
      if (framework && frameworks.includes(framework))
        ranges.push({ from, to: (to = end), framework });
    } else if (isOwned(blocks[from])) {
      while (isOwned(blocks[to])) to += 1;
      ranges.push(...rangesAmongTables(blocks, from, to));
    }
  }
  return new Set(ranges.map(({ framework }) => framework)).size > 1 ? ranges : [];
}
