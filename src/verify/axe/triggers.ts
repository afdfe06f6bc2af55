import type { Page, Request } from 'playwright-core';
import type { HelpedWindow } from '../in-page.ts';
import { patience, runOut, settle, type WatchedWindow } from '../settle.ts';
import { within } from '../within.ts';

/** A gallery of twenty menus would otherwise take as long as twenty examples. */
const mostTriggers = 6;

type TriggerWindow = HelpedWindow & { vitrineTriggers?: HTMLElement[] };

/** The names of the controls that say they open something, and then of a demo's few plain buttons. */
export function findTriggers(page: Page): Promise<string[]> {
  return page.evaluate((most) => {
    const helped = window as TriggerWindow;
    const usable = (selector: string): HTMLElement[] =>
      helped
        .vitrineTrees()
        .flatMap((root) => [...root.querySelectorAll<HTMLElement>(selector)])
        .filter(
          (element) =>
            element.checkVisibility({ visibilityProperty: true }) &&
            !element.matches('select, :disabled, [aria-disabled="true"], [aria-expanded="true"]'),
        );
    const declared = usable(
      '[aria-haspopup]:not([aria-haspopup="false"]), [aria-expanded="false"], [popovertarget], [commandfor], details:not([open]) > summary',
    );
    // Many a dialog's button says nothing of it. One that sends a form is no trigger.
    const plain = usable('button:not([role], [aria-pressed]), [role="button"]').filter(
      (button) => !(button instanceof HTMLButtonElement && button.form && button.type !== 'button'),
    );
    const others = plain.filter((button) => !declared.includes(button));
    helped.vitrineTriggers = [...declared, ...(others.length <= 2 ? others : [])].slice(0, most);
    return helped.vitrineTriggers.map((element) => {
      const { host } = element.getRootNode() as Partial<ShadowRoot>;
      const name = element.ariaLabel || element.textContent.trim() || host?.textContent || '';
      return name.trim().replace(/\s+/g, ' ').slice(0, 40) || element.localName;
    });
  }, mostTriggers);
}

/** Clicks one of the triggers that were last found. Resolves to false if it is gone or covered. */
export async function pressTrigger(page: Page, index: number): Promise<boolean> {
  const point = await page.evaluate((at) => {
    const element = (window as TriggerWindow).vitrineTriggers?.[at];
    if (!element?.isConnected) return undefined;
    element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    const root = element.getRootNode() as Document | ShadowRoot;
    const hit = root.elementFromPoint(x, y);
    const isClear =
      element.contains(hit) || (root instanceof ShadowRoot && root.host.contains(hit));
    return isClear ? { x, y } : undefined;
  }, index);
  if (!point) return false;

  // What it opens may have to be fetched first.
  const fetches: Array<Promise<unknown>> = [];
  const follow = (request: Request): void =>
    void fetches.push(
      request
        .response()
        .then((response) => response?.finished())
        .catch(() => {}),
    );
  page.on('request', follow);
  try {
    await page.mouse.click(point.x, point.y);
    await settle(page);
    if (fetches.length > 0)
      await within(patience, Promise.all(fetches)).then(() => runOut(page, patience));
  } finally {
    page.off('request', follow);
  }
  return true;
}

/** Waits for the timers that the last click started. Resolves to whether there were any. */
export async function waitForSlowWork(page: Page): Promise<boolean> {
  if (!(await page.evaluate(() => (window as WatchedWindow).vitrineWork?.timers.size)))
    return false;
  await runOut(page, patience);
  await settle(page);
  return true;
}
