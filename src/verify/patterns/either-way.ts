import { mirrored } from '../../base/manifest/standard-row.ts';
import type { Part } from './part.ts';
import { Failure, type Visit } from './visit.ts';

/**
 * Runs a check of a radio group or slider with the row's key, where `usualKey` is the horizontal
 * arrow that it means in left-to-right text. In right-to-left text browsers and libraries differ
 * on which of the two arrows leads forward, so either passes, and the page shows which.
 */
export async function eitherWay<Result>(
  visit: Visit,
  widget: Part,
  usualKey: string,
  check: (key: string) => Promise<Result>,
): Promise<Result> {
  if (mirrored(visit.key) === visit.key) return check(visit.key);
  if (!widget.isRightToLeft) return check(usualKey);
  try {
    return await check(mirrored(usualKey));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return check(usualKey).catch(() => {
      visit.pressed = mirrored(usualKey);
      throw error;
    });
  }
}
