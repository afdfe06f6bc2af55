import { keepCentred } from './centre.client.ts';
import { floatingElements, roomFor } from './floating.client.ts';
import { opensMenu } from './opens-menu.client.ts';

/** How much a frame grows for a menu before it opens, and for anything at the most. */
const [menuRoom, mostRoom] = [320, 720];
/** The height for a demo that is as tall as its viewport, and so would grow without end. */
const screenHeight = 480;
/** How long, in milliseconds, something may take to open after a change. */
const watchTime = 800;

function contentHeight(canvas: HTMLElement): number {
  const spaceBelow = [document.body, document.documentElement]
    .map((element) => getComputedStyle(element))
    .flatMap(({ paddingBottom, marginBottom, borderBottomWidth }) => [
      paddingBottom,
      marginBottom,
      borderBottomWidth,
    ])
    .reduce((sum, length) => sum + parseFloat(length), 0);
  const scrollbar = innerHeight - document.documentElement.clientHeight;
  return Math.ceil(canvas.getBoundingClientRect().bottom + scrollY + spaceBelow + scrollbar);
}

/** Keeps a frame as tall as its demo, with room for whatever the demo has open. Runs in the frame. */
export function fitFrame(canvas: HTMLElement, setHeight: (height: number) => void): void {
  let last = { height: 0, content: 0, viewport: innerHeight };
  let growthsInStep = 0;
  let room = 0;
  /** Floating elements that need no room, such as a badge. Room is kept while there is any other. */
  let resting = new Set<Element>();
  let menuExpectedUntil = 0;
  let hasMenuRoom = false;
  let watchUntil = 0;

  function measureContent(): number {
    const content = contentHeight(canvas);
    const growth = innerHeight - last.viewport;
    if (growth > 0 && growthsInStep < 3)
      growthsInStep = content - last.content >= growth ? growthsInStep + 1 : 0;
    last = { ...last, content, viewport: innerHeight };
    return growthsInStep < 3 ? content : screenHeight;
  }

  function fit(): void {
    const content = measureContent();
    const floating = floatingElements();
    for (const element of floating) {
      const needed = Math.min(roomFor(element), content + mostRoom);
      if (needed <= innerHeight) continue;
      resting.delete(element);
      room = Math.max(room, Math.ceil(needed));
    }
    if (room === 0) resting = new Set(floating);
    else if (floating.some((element) => !resting.has(element))) menuExpectedUntil = 0;
    else if (performance.now() > menuExpectedUntil) [room, hasMenuRoom] = [0, false];

    const height = Math.max(content, room);
    if (height !== last.height) setHeight((last.height = height));
  }

  function watch(): void {
    const isWatching = watchUntil > 0;
    watchUntil = performance.now() + watchTime;
    const look = (): void => {
      const isOver = performance.now() > watchUntil;
      fit();
      if (isOver) watchUntil = 0;
      else requestAnimationFrame(look);
    };
    if (!isWatching) requestAnimationFrame(look);
  }

  // A menu measures the viewport as it opens, so its room must be there first.
  function expectMenu(event: Event): void {
    if (hasMenuRoom || !opensMenu(event)) return;
    [hasMenuRoom, menuExpectedUntil] = [true, performance.now() + watchTime];
    room = Math.max(room, last.height + menuRoom);
    fit();
  }

  for (const type of ['pointerdown', 'pointerup', 'keydown'])
    addEventListener(type, expectMenu, true);
  // Some menus close when the window is resized. This one is ours, and came before they measured.
  let width = innerWidth;
  addEventListener(
    'resize',
    (event) => {
      if (hasMenuRoom && innerWidth === width) event.stopImmediatePropagation();
      width = innerWidth;
    },
    true,
  );
  // Events reach here from shadow roots, where the observer cannot look.
  for (const type of [
    'pointerdown',
    'click',
    'keydown',
    'pointerover',
    'pointerout',
    'focusin',
    'focusout',
    'toggle',
  ]) {
    addEventListener(type, watch, true);
  }
  new MutationObserver(watch).observe(document.body, {
    subtree: true,
    childList: true,
    attributes: true,
  });
  new ResizeObserver(watch).observe(canvas);
  keepCentred(canvas);
  fit();
}
