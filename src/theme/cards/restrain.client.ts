import { elementsIn } from './marks.client.ts';

export type FrameWindow = Window & typeof globalThis;

const nothing = (): void => {};
const never = (): Promise<never> => new Promise(nothing);
const reads = (method: string): boolean => /^(get|head)$/i.test(method);

/** Replaces those of `names` that this browser has. */
function replace(owner: object | undefined, names: string, value: unknown = nothing): void {
  for (const name of names.split(' ')) if (owner && name in owner) Reflect.set(owner, name, value);
}

/** A request that would change something stays pending, so the example shows no failure. */
function allowOnlyReading(view: FrameWindow): void {
  const { fetch, XMLHttpRequest } = view;
  view.fetch = (input, init) =>
    reads(init?.method ?? (input as Request).method ?? 'get') ? fetch(input, init) : never();
  const { open } = XMLHttpRequest.prototype;
  XMLHttpRequest.prototype.open = function (this: XMLHttpRequest, ...values: unknown[]) {
    if (!reads(String(values[0]))) this.send = nothing;
    Reflect.apply(open, this, values);
  };
  replace(view.Navigator.prototype, 'sendBeacon');
  replace(view.Storage.prototype, 'setItem removeItem clear');
  replace(view.Clipboard?.prototype, 'write writeText', never);
  Object.defineProperty(view.document, 'cookie', { get: () => document.cookie, set: nothing });
}

/** Focus stays with the reader, but a library may close its overlay unless it seems to have it. */
function pretendFocus({ document, HTMLElement }: FrameWindow): void {
  const outermost = (element: Element): Element => {
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    return host ? outermost(host) : element;
  };
  let active: Element | undefined;
  HTMLElement.prototype.focus = function (this: Element) {
    active = outermost(this);
  };
  Object.defineProperty(document, 'activeElement', {
    get: () => (active?.isConnected ? active : document.body),
  });
}

/** The browser itself focuses a dialog or popover that opens, and `autofocus`, unless they are inert. */
function stopBrowserFocus(view: FrameWindow): void {
  const holdOverlay = ({ target }: Event): void => {
    const overlay = target as HTMLElement;
    if (overlay.inert) return;
    overlay.inert = true;
    setTimeout(() => (overlay.inert = false));
  };
  const watch = <Root extends Document | ShadowRoot>(root: Root): Root => {
    const holdFields = (): void => {
      for (const field of root.querySelectorAll<HTMLElement>('[autofocus]')) field.inert = true;
    };
    holdFields();
    new view.MutationObserver(holdFields).observe(root, { childList: true, subtree: true });
    root.addEventListener('beforetoggle', holdOverlay, true);
    return root;
  };
  watch(view.document);
  const { attachShadow } = view.Element.prototype;
  view.Element.prototype.attachShadow = function (this: Element, init: ShadowRootInit) {
    return watch(attachShadow.call(this, init));
  };
}

/**
 * Keeps an example that nobody is using from acting on the reader's page, history or data. Its
 * frame's `sandbox` stops forms, new windows and alerts. This is no defence against hostile code.
 */
export function restrain(view: FrameWindow): void {
  replace(view, 'focus print');
  replace(view.SVGElement.prototype, 'focus');
  replace(view.HTMLInputElement.prototype, 'select showPicker reportValidity');
  replace(view.HTMLFormElement.prototype, 'submit requestSubmit reportValidity');
  replace(view.Element.prototype, 'scrollIntoView scrollIntoViewIfNeeded ariaNotify');
  replace(view.document, 'ariaNotify');
  replace(view.HTMLMediaElement.prototype, 'play', never);
  replace(view.history, 'back forward go');
  replace(view.history, 'pushState', view.history.replaceState);
  (view as { navigation?: EventTarget }).navigation?.addEventListener('navigate', (event) => {
    const { navigationType, destination } = event as NavigateEvent;
    if (navigationType !== 'replace' || !destination.sameDocument) event.preventDefault();
  });
  pretendFocus(view);
  stopBrowserFocus(view);
  allowOnlyReading(view);
}

/** Skips to the end of entrances. A longer animation may be a toast's time running out. */
export function finishEntrances({ document }: FrameWindow): Animation[] {
  const roots = [document, ...elementsIn(document.body).flatMap((one) => one.shadowRoot ?? [])];
  const animations = roots.flatMap((root) => root.getAnimations());
  for (const animation of animations) {
    const end = animation.effect?.getComputedTiming().endTime;
    if (typeof end === 'number' && end <= 1000 && animation.playbackRate) animation.finish();
  }
  return animations.filter(({ playState }) => playState === 'running');
}

/** Stops time in a frame, so that a toast stays, nothing moves, and no more work is done. */
export function freeze(view: FrameWindow): void {
  for (const animation of finishEntrances(view)) animation.pause();
  for (const video of view.document.querySelectorAll('video')) video.pause();
  // Ids count up, and intervals share theirs with timeouts.
  for (let id = view.setTimeout(nothing); id > 0; id--) view.clearTimeout(id);
  for (let id = view.requestAnimationFrame(nothing); id > 0; id--) view.cancelAnimationFrame(id);
  replace(view, 'setTimeout setInterval requestAnimationFrame');
}
