import { isDark } from '../../base/ui/theme-change.client.ts';
import type { BareConfig } from '../../tags/demo/bare/bare-config.ts';
import { isClear } from '../../tags/demo/painted.client.ts';
import { crop } from './crop.ts';
import type { Gesture } from './picture-model.ts';
import { firstSize, pose, type Pose } from './pose.client.ts';
import { freeze, restrain, type FrameWindow } from './restrain.client.ts';

/** How many milliseconds a picture stays blank for an example that does not start. */
const longestBlank = 15_000;

const softSides =
  'linear-gradient(to right, #0000 3px, #000 8px calc(100% - 8px), #0000 calc(100% - 3px))';

/** A bare page takes this for a demo's frame, of a fixed height. See `DemoFrame`. */
function createFrame(url: string): HTMLIFrameElement {
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'vt-frame',
    src: url,
    tabIndex: -1,
  });
  const theme = isDark() ? 'dark' : 'light';
  frame.setAttribute('sandbox', 'allow-scripts allow-same-origin');
  frame.setAttribute('scrolling', 'no');
  Object.assign(frame.dataset, { theme, height: 'fixed' });
  const { width, height } = firstSize;
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px`, colorScheme: theme });
  return frame;
}

/** Resolves to whether the frame's example runs. It is restrained before any script of its library. */
function start(frame: HTMLIFrameElement): Promise<boolean> {
  return new Promise((resolve) => {
    new MutationObserver((changes) => {
      if (changes.some(({ attributeName }) => attributeName === 'data-started'))
        restrain(frame.contentWindow as FrameWindow);
      if ('ready' in frame.dataset)
        resolve(Boolean(frame.contentDocument?.querySelector('.vt-demo[data-ready]')));
    }).observe(frame, { attributeFilter: ['data-started', 'data-ready'] });
    // Such as the host's 404 page.
    frame.addEventListener('load', () => 'started' in frame.dataset || resolve(false));
  });
}

/** Gives the picture and its frame one background: the library's own, or else the site's canvas. */
function matchBackground(picture: HTMLElement, page: Document): void {
  const { documentElement: html, body } = page;
  const probe = body.appendChild(page.createElement('span'));
  probe.style.color = 'Canvas';
  const isLight = getComputedStyle(probe).color === 'rgb(255, 255, 255)';
  probe.remove();
  picture.style.colorScheme = isLight ? 'light' : 'dark';

  const canvas = page.querySelector<HTMLElement>('.vt-canvas')!;
  const { hasSiteLook } = JSON.parse(canvas.dataset.config!) as BareConfig;
  const own = [body, html]
    .map((element) => getComputedStyle(element).backgroundColor)
    .find((colour) => !isClear(colour));
  if (own && !hasSiteLook) picture.style.backgroundColor = own;
  html.style.backgroundColor = getComputedStyle(picture).backgroundColor;
}

/** A card's picture: its example's bare page, opened, stopped and scaled. */
export class CardPicture {
  readonly #element: HTMLElement;
  #frame: HTMLIFrameElement | undefined;
  #subject: Pose | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get isEmpty(): boolean {
    return !this.#frame && this.#element.dataset.state !== 'none';
  }

  async load(mayOpen = true): Promise<void> {
    const element = this.#element;
    const frame = (this.#frame = createFrame(element.dataset.url!));
    const started = start(frame);
    // What is outside the picture would count as out of view, and might wait to be drawn.
    frame.style.transform = `scale(${element.clientHeight / firstSize.height})`;
    element.append(frame);

    // It is still shown if it comes later.
    const overdue = setTimeout(
      () => frame.isConnected && (element.dataset.state = 'none'),
      longestBlank,
    );
    const gesture = element.dataset.gesture as Gesture | undefined;
    const subject = await started
      .then((runs) => (runs ? pose(frame, gesture, mayOpen) : undefined))
      // An example can break in any way, and a frame can be removed at any time.
      .catch(() => undefined);
    clearTimeout(overdue);
    if (frame !== this.#frame) return;
    if (typeof subject === 'object') return this.#show(frame, subject);
    this.clear();
    if (subject === 'spoilt') return this.load(false);
    element.dataset.state = 'none';
  }

  #show(frame: HTMLIFrameElement, subject: Pose): void {
    freeze(frame.contentWindow as FrameWindow);
    matchBackground(this.#element, frame.contentDocument!);
    this.#element.style.backgroundImage = subject.backdrops
      .map((colour) => `linear-gradient(${colour}, ${colour})`)
      .join();
    // A scaled backdrop stops a fraction of a pixel short of its frame's edge, and leaves a line.
    if (subject.backdrops.length > 0 && !subject.within) frame.style.maskImage = softSides;
    this.#subject = subject;
    this.fit();
    this.#element.dataset.state = 'shown';
  }

  fit(): void {
    if (!this.#subject) return;
    const { clientWidth: width, clientHeight: height } = this.#element;
    const { scale, x, y, isCut } = crop(this.#subject, { width, height });
    this.#frame!.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px) scale(${scale})`;
    this.#element.toggleAttribute('data-cut', isCut && !this.#subject.within);
  }

  clear(): void {
    if (!this.#frame) return;
    this.#frame.remove();
    this.#frame = this.#subject = undefined;
    for (const name of ['style', 'data-state', 'data-cut']) this.#element.removeAttribute(name);
  }
}
