import type { Page } from 'playwright-core';
import type { WatchedWindow } from './settle.ts';

export type HelpedWindow = WatchedWindow &
  typeof globalThis & {
    /** The document, and every shadow root in it. */
    vitrineTrees(): Array<Document | ShadowRoot>;
    /** Ends the short animations, in shadow roots too, so that colours are final. */
    vitrineFinish(): void;
  };

/** Runs in the page before its own scripts. */
export function addHelpers(): void {
  const helped = window as HelpedWindow;
  helped.vitrineTrees = () => {
    const roots: Array<Document | ShadowRoot> = [document];
    for (const root of roots) {
      for (const element of root.querySelectorAll('*')) {
        const shadowRoot = element.shadowRoot ?? helped.vitrineRoots?.get(element);
        if (shadowRoot) roots.push(shadowRoot);
      }
    }
    return roots;
  };
  helped.vitrineFinish = () => {
    const isEnding = ({ playState, playbackRate, effect }: Animation): boolean =>
      playState === 'running' &&
      playbackRate !== 0 &&
      Number(effect?.getComputedTiming().endTime) <= 2000;
    // The end of a transition of an inherited colour can start one in the children.
    for (let round = 0; round < 10; round++) {
      const running = helped
        .vitrineTrees()
        .flatMap((root) => root.getAnimations().filter(isEnding));
      if (running.length === 0) return;
      for (const animation of running) animation.finish();
    }
  };
}

/** A line for each visible element that has something for axe to judge. */
export function listVisible(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    (window as HelpedWindow).vitrineTrees().flatMap((root) =>
      [...root.querySelectorAll('*')].flatMap((element) => {
        const text = [...element.childNodes]
          .map((node) => (node instanceof Text ? node.data : ''))
          .join('')
          .trim();
        const matters =
          text ||
          element.matches('[role], [popover], dialog, a, button, img, input, select, textarea');
        if (
          !matters ||
          !element.checkVisibility({ visibilityProperty: true, opacityProperty: true })
        )
          return [];
        // What a shadow tree shows is often the text of its host.
        const slotted = root instanceof ShadowRoot ? root.host.textContent.slice(0, 200) : '';
        return [element.localName, element.role, element.ariaLabel, text, slotted].join('|');
      }),
    ),
  );
}

/** The lines of `now` that `before` does not have, or not as often. */
export function addedLines(before: string[], now: string[]): string[] {
  const left = Map.groupBy(before, (line) => line);
  return now.filter((line) => left.get(line)?.pop() === undefined);
}
