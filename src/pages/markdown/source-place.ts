import type { Place } from '../../base/errors/author-error.ts';
import type { PageSource } from '../page-model.ts';

/** Where a line of a page's `body` was written, which may be in a file that the page includes. */
export const placeInSource = (
  { name, translation }: Pick<PageSource, 'name' | 'translation'>,
  line: number | undefined,
): Place => translation?.places[(line ?? 0) - 1] ?? { file: name, line };
