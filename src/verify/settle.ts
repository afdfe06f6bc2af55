import type { Page } from 'playwright-core';

/** What `preparePage` keeps track of. */
export type WatchedWindow = Window & {
  vitrineTimers?: Set<number>;
  vitrineWork?: {
    /** Timers of up to two seconds that began after the last key or click. */
    timers: Set<number>;
    /** Counts requests for frames and posted messages, which is how frameworks put work off. */
    deferrals: number;
    /** Whether that count was rising when the page last settled, and before the last key or click. */
    isRestless: boolean;
    wasRestless: boolean;
    nextFrame(): Promise<unknown>;
  };
  /** These hold roles and focus, and a script cannot otherwise reach them. */
  vitrineRoots?: Map<Element, ShadowRoot>;
  vitrineInternals?: WeakMap<Element, ElementInternals>;
};

/** How long a response to a key may take. */
export const patience = 2000;

/** Runs in the page before its own scripts. It forgets the last run, and keeps count of work to come. */
export function preparePage(): void {
  if (window !== top || !location.protocol.startsWith('http')) return;
  localStorage.clear();
  sessionStorage.clear();

  // A longer timer, such as one that dismisses a message, is not part of the answer to a key.
  const longestDelay = 500;
  const watched: WatchedWindow = window;
  const timers = (watched.vitrineTimers = new Set<number>());
  const requestFrame = requestAnimationFrame.bind(window);
  const work = (watched.vitrineWork = {
    timers: new Set<number>(),
    deferrals: 0,
    isRestless: false,
    wasRestless: false,
    nextFrame: () => new Promise(requestFrame),
  });
  const start = watched.setTimeout.bind(window);
  const stop = watched.clearTimeout.bind(window);
  const forget = (id: number): void => {
    timers.delete(id);
    work.timers.delete(id);
  };
  watched.setTimeout = (handler, delay = 0, ...values: unknown[]) => {
    const id = start(handler, delay, ...values);
    if (delay <= longestDelay) timers.add(id);
    if (delay <= 2000) {
      work.timers.add(id);
      start(() => forget(id), delay);
    }
    return id;
  };
  watched.clearTimeout = (id) => {
    forget(id!);
    stop(id);
  };
  for (const type of ['keydown', 'pointerdown']) {
    const begin = (): void => {
      work.timers.clear();
      work.wasRestless = work.isRestless;
    };
    addEventListener(type, begin, true);
  }

  function spyOn<Self, Result>(
    owner: object,
    method: string,
    see: (self: Self, result: Result, values: unknown[]) => unknown,
  ): void {
    const original = Reflect.get(owner, method);
    Reflect.set(owner, method, function (this: Self, ...values: unknown[]) {
      const result = original.apply(this, values);
      see(this, result, values);
      return result;
    });
  }
  const roots = (watched.vitrineRoots = new Map());
  const internals = (watched.vitrineInternals = new WeakMap());
  spyOn(Element.prototype, 'attachShadow', (host, root) => roots.set(host, root));
  spyOn(HTMLElement.prototype, 'attachInternals', (host: Element, own: ElementInternals) =>
    internals.set(host, own),
  );
  spyOn(window, 'requestAnimationFrame', () => work.deferrals++);
  spyOn(MessagePort.prototype, 'postMessage', () => work.deferrals++);
  spyOn(
    window,
    'setInterval',
    (_, id: number, [, delay = 0]) => Number(delay) <= 2000 && work.timers.add(id),
  );
  spyOn(window, 'clearInterval', (_, __, [id]) => forget(id as number));
}

/** Waits for two frames in a row with no short timer or short animation under way. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(async (limit) => {
    const {
      vitrineTimers: timers,
      vitrineWork: work,
      vitrineRoots: roots,
    } = window as WatchedWindow;
    // Some pages are never still.
    const deadline = performance.now() + limit;
    const isEnding = ({ playState, effect }: Animation): boolean =>
      playState === 'running' && Number(effect?.getComputedTiming().endTime) <= limit;
    for (let quietFrames = 0; quietFrames < 2 && performance.now() < deadline;) {
      const deferrals = work?.deferrals;
      await (work?.nextFrame() ?? new Promise(requestAnimationFrame));
      if (work) work.isRestless = work.deferrals !== deferrals;
      const isBusy =
        timers?.size ||
        [document, ...(roots?.values() ?? [])].some((root) => root.getAnimations().some(isEnding));
      quietFrames = isBusy ? 0 : quietFrames + 1;
    }
  }, patience);
}

/**
 * Waits up to `limit` ms for what the last key or click set going. Quiet is counted in frames,
 * which stretch on a busy machine as the page's work does.
 */
export function runOut(page: Page, limit: number): Promise<void> {
  return page.evaluate(async (limit) => {
    const work = (window as WatchedWindow).vitrineWork;
    if (!work) return;
    const deadline = performance.now() + limit;
    for (let quietFrames = 0; quietFrames < 6;) {
      const { deferrals } = work;
      await work.nextFrame();
      const isBusy = work.timers.size > 0 || (work.deferrals !== deferrals && !work.wasRestless);
      if (isBusy && performance.now() > deadline) return;
      quietFrames = isBusy ? 0 : quietFrames + 1;
    }
  }, limit);
}
