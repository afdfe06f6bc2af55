import type { HelpedWindow } from '../in-page.ts';
import type { Exposure } from '../result-model.ts';
import type { Stage } from '../stage.ts';
import { focusIn, newLiveText } from './exposure.ts';
import { readTree } from './read-tree.ts';

type RecordedWindow = HelpedWindow & { vitrineLive?: { next(): Promise<boolean>; stop(): void } };

/** Runs in the page. `next` resolves when a live region has changed, and to false after `stop`. */
function watchLiveRegions(): void {
  const recorded = window as RecordedWindow;
  const regions = '[aria-live], [role="status"], [role="alert"], [role="log"], output';
  let change = Promise.withResolvers<boolean>();
  const observer = new MutationObserver((records) => {
    const isLive = ({ target }: MutationRecord): unknown =>
      (target instanceof Element ? target : target.parentElement)?.closest(regions);
    if (records.some(isLive)) change.resolve(true);
  });
  for (const root of recorded.vitrineTrees())
    observer.observe(root, { subtree: true, childList: true, characterData: true });
  recorded.vitrineLive?.stop();
  let isStopped = false;
  recorded.vitrineLive = {
    async next() {
      const hasChanged = !isStopped && (await change.promise);
      change = Promise.withResolvers();
      return hasChanged;
    },
    stop() {
      isStopped = true;
      observer.disconnect();
      change.resolve(false);
    },
  };
}

/** Call this just before a key. The function that it resolves to tells what the key led to. */
export async function recordKey(stage: Stage): Promise<() => Promise<Exposure>> {
  const { page } = stage;
  const devTools = await stage.devTools;
  const [before] = await Promise.all([readTree(devTools), page.evaluate(watchLiveRegions)]);
  const live = new Map<string, string>();

  // Many a region is emptied a moment after its message, so each change is read as it comes.
  const following = (async () => {
    while (await page.evaluate(() => (window as RecordedWindow).vitrineLive?.next()))
      for (const entry of newLiveText(before, await readTree(devTools))) live.set(...entry);
  })().catch(() => {});

  return async () => {
    await page.evaluate(() => (window as RecordedWindow).vitrineLive?.stop());
    await following;
    const after = await readTree(devTools);
    // The regions of another document announce nothing by being there.
    if (after.id === before.id) for (const entry of newLiveText(before, after)) live.set(...entry);
    return { focus: focusIn(after), live: [...new Set(live.values())] };
  };
}
