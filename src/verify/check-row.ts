import type { Row } from '../base/manifest/keyboard-model.ts';
import { joinAudits, type Auditor } from './axe/auditor.ts';
import { addedLines, listVisible } from './in-page.ts';
import type { RowCheck } from './plan.ts';
import type { Audit, Exposure, Findings } from './result-model.ts';
import { runRow } from './run-row.ts';
import type { Stage } from './stage.ts';
import { recordKey } from './tree/record-key.ts';
import { unlessNavigated } from './unless-navigated.ts';

interface RowOptions {
  table: Row[];
  /** Present in the browser that runs axe. */
  auditor: Auditor | undefined;
  readsTree: boolean;
}

/** Presses one key of a row, records what assistive technology is given, and runs axe on what opened. */
export async function checkRow(
  stage: Stage,
  { barePage, row, key }: RowCheck,
  { table, auditor, readsTree }: RowOptions,
): Promise<Findings> {
  const page = await stage.load(barePage);
  const atFirst = auditor ? await listVisible(page) : [];
  const openedNow = async (): Promise<string[]> =>
    auditor && stage.isShowing(barePage) ? addedLines(atFirst, await listVisible(stage.page)) : [];

  let openedBefore: string[] = [];
  let readExposure: (() => Promise<Exposure>) | undefined;
  const ran = await runRow(page, row, key, table, async () => {
    [openedBefore, readExposure] = await Promise.all([
      openedNow(),
      readsTree ? recordKey(stage) : undefined,
    ]);
  });
  const problems = [...ran.problems, ...stage.errors];
  if (problems.length > 0) return { ...ran, problems };
  const isRecorded = readExposure && ran.behaviour !== 'inapplicable';
  const exposure = isRecorded ? await unlessNavigated(readExposure!()) : undefined;
  if (!auditor) return { ...ran, exposure };

  const audits: Audit[] = [];
  const pressed = ran.key ?? key;
  await unlessNavigated(
    openedNow().then(async (opened) => {
      if (opened.length > 0)
        audits.push(await auditor.audit(stage, barePage, opened, `after ${pressed}`));
    }),
  );
  if (openedBefore.length > 0) {
    const auditBefore = async (state: string[]): Promise<void> => {
      audits.push(await auditor.audit(stage, barePage, state, `before ${pressed}`));
    };
    // axe would have disturbed the row, so a state that the key has closed is reached again.
    if (auditor.knows(barePage, openedBefore)) await auditBefore(openedBefore);
    else {
      await runRow(await stage.load(barePage), row, key, table, async () => {
        const state = await openedNow();
        if (state.length > 0) await auditBefore(state);
      });
    }
  }
  return { ...ran, exposure, audit: joinAudits(audits) };
}
