import { isClear } from '../../tags/demo/painted.client.ts';
import { areaOf, around, overlap, sizeOf, type Box } from './boxes.ts';
import type { Subject } from './crop.ts';
import { elementsIn, marksIn, nodesIn, type Mark } from './marks.client.ts';
import type { Gesture } from './picture-model.ts';
import { planOpening, type Attempt } from './plan-opening.client.ts';
import { finishEntrances, type FrameWindow } from './restrain.client.ts';

export interface Pose extends Subject {
  /** The colours that dim the frame behind a modal, and so must dim the rest of the picture. */
  backdrops: string[];
}

/** The widths that an example is laid out at. Its frame has room around that for an overlay. */
const [narrow, wide, sideRoom] = [340, 560, 50];
const [frameHeight, topRoom] = [640, 120];
export const firstSize = { width: narrow + 2 * sideRoom, height: frameHeight };

/** In milliseconds: between looks, and the most that an overlay may take to appear. */
const [tick, shortWait, longWait] = [40, 200, 1600];
/** An overlay that is no further than this from its opener belongs with it. */
const anchorGap = 32;

const boxOf = (marks: Mark[]): Box => around(marks.map(({ box }) => box));
const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, tick));

function look(view: FrameWindow): Mark[] {
  finishEntrances(view);
  return marksIn(view.document);
}

/** Waits for scripts to stop moving things, but not for ever. */
async function lookWhenStill(view: FrameWindow): Promise<Mark[]> {
  let [marks, last] = [look(view), ''];
  for (let waited = 0; waited < longWait; waited += tick) {
    const now = JSON.stringify([marks.length, boxOf(marks)]);
    if (now === last) break;
    last = now;
    await pause();
    marks = look(view);
  }
  return marks;
}

/** Lays the example out as narrow as suits it, in the middle of its frame. */
function arrange(frame: HTMLIFrameElement, view: FrameWindow, canvas: HTMLElement): void {
  const flow = (): Box => boxOf(look(view).filter(({ floats }) => !floats));
  const layOut = (width: number): number => {
    frame.style.width = `${width + 2 * sideRoom}px`;
    const margin = `${topRoom}px ${sideRoom}px 0`;
    Object.assign(canvas.style, { width: `${width}px`, padding: '0', margin, minHeight: '0' });
    return canvas.offsetHeight;
  };
  const height = layOut(narrow);
  const overflows = elementsIn(canvas).some((one) => one.scrollWidth > narrow + sideRoom / 2);
  // Wider is smaller in the picture, and worth it only for what was squeezed.
  if (!overflows && (height < narrow * 0.7 || layOut(wide) > height * 0.75)) layOut(narrow);
  else layOut(wide);

  const { left, right } = flow();
  const shift = Math.round((view.innerWidth - left - right) / 2);
  if (Number.isFinite(shift))
    canvas.style.marginInline =
      view.document.dir === 'rtl' ? `${sideRoom - shift}px 0` : `${sideRoom + shift}px 0`;
}

/** What has appeared over the example, if anything has. A ripple in the opener does not count. */
async function open(view: FrameWindow, attempt: Attempt, before: Mark[]): Promise<Mark[]> {
  const known = new Set(before.map(({ node }) => node));
  const opened = (marks: Mark[]): Mark[] => {
    const own = new Set(attempt.opener && nodesIn(attempt.opener));
    return marks.filter(
      ({ node, floats, isInOverlay, isBackdrop }) =>
        floats && !isBackdrop && !known.has(node) && (isInOverlay || !own.has(node)),
    );
  };
  attempt.run();
  for (let waited = 0; waited < (attempt.isLikely ? longWait : shortWait); waited += tick) {
    await pause();
    if (opened(look(view)).length > 0) return opened(await lookWhenStill(view));
  }
  return [];
}

/** An overlay is shown with its opener if the two are close, and with the rest if that is little more. */
function boxOfOverlay(overlay: Mark[], all: Mark[], opener: HTMLElement | undefined): Box {
  const box = boxOf(overlay);
  const rest = all.filter(({ floats }) => !floats);
  const anchor = opener?.getBoundingClientRect() ?? boxOf(rest);
  const { width, height } = sizeOf(overlap(box, anchor));
  if (!(Math.min(width, height) >= -anchorGap)) return box;
  const pair = around([box, anchor]);
  const whole = around([pair, boxOf(rest)]);
  return areaOf(whole) < 1.6 * areaOf(pair) ? whole : pair;
}

function backdropsOf(document: Document, marks: Mark[]): string[] {
  const modals = elementsIn(document.body).filter((one) => one.matches(':modal'));
  return [
    ...modals.map((modal) => getComputedStyle(modal, '::backdrop')),
    ...marks.filter((mark) => mark.isBackdrop).map(({ node }) => getComputedStyle(node as Element)),
  ]
    .filter(({ backgroundColor }) => !isClear(backgroundColor))
    .map(
      ({ backgroundColor, opacity }) =>
        `color-mix(in srgb, ${backgroundColor} ${Number(opacity) * 100}%, transparent)`,
    );
}

const textOf = (marks: Mark[]): string =>
  marks.map(({ node }) => node.nodeValue ?? node.nodeName).join();

/**
 * Arranges a started example, opens its overlay, and says what to show. That is nothing if the
 * example is blank, and `spoilt` if a guess has changed it without opening anything.
 */
export async function pose(
  frame: HTMLIFrameElement,
  gesture: Gesture | undefined,
  mayOpen: boolean,
): Promise<Pose | 'spoilt' | undefined> {
  const view = frame.contentWindow as FrameWindow;
  const { document } = view;
  const demo = document.querySelector<HTMLElement>('.vt-demo')!;
  // The picture is its own canvas, without the dots and spacing of a demo's.
  delete document.documentElement.dataset.vtFramed;
  await lookWhenStill(view);
  arrange(frame, view, demo.parentElement!);
  const before = await lookWhenStill(view);

  let overlay = before.filter(({ isInOverlay, isBackdrop }) => isInOverlay && !isBackdrop);
  let opener: HTMLElement | undefined;
  const attempts = mayOpen && overlay.length === 0 ? planOpening(demo, gesture, !before[0]) : [];
  for (const attempt of attempts) {
    overlay = await open(view, attempt, before);
    opener = attempt.opener;
    if (overlay.length > 0) break;
  }
  document.querySelector('.vt-held')?.remove();

  const all = look(view);
  if (all.length === 0 && before.length === 0) return undefined;
  const isDisclosed = opener?.ariaExpanded === 'true' || !opener;
  if (overlay.length === 0 && !isDisclosed && textOf(all) !== textOf(before)) return 'spoilt';

  const backdrops = backdropsOf(document, all);
  const isModal = backdrops.length > 0;
  const shown = overlay.length > 0 ? overlay : all;
  const box = isModal || shown === all ? boxOf(shown) : boxOfOverlay(overlay, all, opener);
  const { innerWidth: width, innerHeight: height } = view;
  const isAtEdge = box.top < 1 || box.bottom > height - 1;
  // A sliver of it would show at the edge of the picture.
  if (isModal && opener && !overlay.some(({ node }) => opener.contains(node)))
    opener.style.opacity = '0';
  return {
    box,
    backdrops,
    within: isModal && isAtEdge ? { width, height } : undefined,
    isRightToLeft: document.dir === 'rtl',
  };
}
