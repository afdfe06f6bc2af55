import type { BarePage } from '../../base/manifest/manifest.ts';
import { rowsOfPattern, type PatternName } from '../../base/manifest/pattern-rows.ts';
import { runPatternRow } from '../patterns/run-pattern-row.ts';
import type { Stage } from '../stage.ts';

/** Runs a pattern's rows on one version of an example, and says why the first to fail did. */
export async function firstFailure(
  stage: Stage,
  barePage: BarePage,
  name: PatternName,
): Promise<string | undefined> {
  for (const [row, { keys }] of rowsOfPattern(name)) {
    for (const key of keys) {
      const page = await stage.load(barePage);
      const { problems, key: pressed = key } = await runPatternRow(
        page,
        { pattern: { name, row } },
        key,
        async () => {},
      );
      const [problem] = [...problems, ...stage.errors];
      if (problem) return `its row "${row}" (${pressed}) fails in ${barePage.label}. ${problem}`;
    }
  }
  return undefined;
}
