import type { DarkSwitch, DarkTheme } from '../../base/options/dark-theme.ts';
import { systemIsDark } from '../../base/ui/theme-change.client.ts';
import { servedView, type View, type ViewSource } from '../../frameworks/version.ts';

function flip(element: Element, { classes, attributes }: DarkSwitch, isDark: boolean): void {
  for (const name of classes) element.classList.toggle(name, isDark);
  for (const [name, value] of Object.entries(attributes)) {
    // Many libraries need to be told of their light theme too.
    const light = value.replace(/dark/i, 'light');
    if (isDark || light !== value) element.setAttribute(name, isDark ? value : light);
    else element.removeAttribute(name);
  }
}

/** Gives a demo its theme and direction: by classes and attributes on `root`, and through its wrapper. */
export class DemoView implements ViewSource {
  readonly #root: HTMLElement;
  readonly #listeners = new Set<() => void>();
  #view = servedView;
  #mayNeedDarkCanvas = false;
  #switchOff: (() => void) | undefined;

  constructor(root: HTMLElement) {
    this.#root = root;
  }

  readonly get = (): View => this.#view;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /**
   * A dark theme that does not colour the page itself gets the browser's dark canvas. One that does
   * is left as in an app. Call this again once the demo has started, as a wrapper may bring styles.
   */
  checkCanvas(): void {
    if (!this.#mayNeedDarkCanvas) return;
    this.#root.style.colorScheme = '';
    const [html, body] = [this.#root, document.body].map((one) => getComputedStyle(one));
    const hasBackground = [html!, body!].some(
      ({ backgroundColor }) => backgroundColor !== 'rgba(0, 0, 0, 0)',
    );
    if (!hasBackground || body!.color === 'rgb(0, 0, 0)') this.#root.style.colorScheme = 'dark';
  }

  /** Shows `wanted`, as far as the library can. */
  show(wanted: View, dark: DarkTheme): void {
    const root = this.#root;
    // Nothing here can change a media query. A frame's follows the `color-scheme` of its iframe.
    const isDark =
      dark === 'media' ? systemIsDark.matches : dark !== false && wanted.theme === 'dark';
    const theme = isDark ? 'dark' : 'light';
    const isDocument = root === document.documentElement;

    this.#switchOff?.();
    if (typeof dark === 'object') {
      const element = dark.isOnBody && isDocument ? document.body : root;
      flip(element, dark, isDark);
      this.#switchOff = () => flip(element, dark, false);
    }
    root.style.colorScheme = dark === 'scheme' || !isDocument ? theme : '';
    this.#mayNeedDarkCanvas = isDark && !root.style.colorScheme;
    this.checkCanvas();
    if (root.dir || document.dir || wanted.dir === 'rtl') root.dir = wanted.dir;

    if (theme === this.#view.theme && wanted.dir === this.#view.dir) return;
    this.#view = { theme, dir: wanted.dir };
    for (const listener of this.#listeners) listener();
  }
}
