import { joinAudits, type Auditor } from './axe/auditor.ts';
import { findTriggers, pressTrigger, waitForSlowWork } from './axe/triggers.ts';
import { addedLines, listVisible } from './in-page.ts';
import type { ExampleCheck } from './plan.ts';
import type { Findings, Outline } from './result-model.ts';
import { settle } from './settle.ts';
import type { Stage } from './stage.ts';
import { readOutline } from './tree/outline.ts';
import { unlessNavigated } from './unless-navigated.ts';

/** Runs axe on an example as it loads and as each trigger opens it, and reads its tree in each. */
export async function checkExample(
  stage: Stage,
  { barePage }: ExampleCheck,
  { auditor, readsTree }: { auditor: Auditor; readsTree: boolean },
): Promise<Findings> {
  let page = await stage.load(barePage);
  const [atFirst, triggers] = await Promise.all([listVisible(page), findTriggers(page)]);
  const outlines: Outline[] = readsTree ? [{ lines: await readOutline(stage) }] : [];
  const audits = [await auditor.audit(stage, barePage, [])];
  // Nobody asked for the clicks that follow, so an error that one causes is not held against it.
  const problems = [...stage.errors];

  const openedNow = async (): Promise<string[]> => addedLines(atFirst, await listVisible(page));

  /** Escape closes most things, and is quicker than a new page. */
  async function startAgain(): Promise<void> {
    await page.mouse.move(0, 0);
    if (stage.isShowing(barePage)) {
      await page.keyboard.press('Escape');
      await settle(page);
      if ((await listVisible(page)).join('\n') === atFirst.join('\n')) return;
    }
    page = await stage.load(barePage);
    await findTriggers(page);
  }

  async function auditOpened(name: string): Promise<void> {
    const opened = stage.isShowing(barePage) ? await openedNow() : [];
    if (opened.length > 0)
      audits.push(await auditor.audit(stage, barePage, opened, `after a click on "${name}"`));
  }

  async function open(index: number, name: string): Promise<void> {
    if (index > 0) await startAgain();
    if (!(await pressTrigger(page, index))) return;
    await auditOpened(name);
    // Trees are compared only in their final state, which does not depend on the machine's speed.
    if (await waitForSlowWork(page)) await auditOpened(name);
    if (readsTree && stage.isShowing(barePage))
      outlines.push({ trigger: { index, name }, lines: await readOutline(stage) });
  }

  for (const [index, name] of triggers.entries()) await unlessNavigated(open(index, name));
  // Or the pointer would hover over the next example.
  if (triggers.length > 0) await page.mouse.move(0, 0);
  return { problems, audit: joinAudits(audits), outlines: readsTree ? outlines : undefined };
}
