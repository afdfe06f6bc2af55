import type { Browser, CDPSession, Page } from 'playwright-core';
import type { BarePage } from '../base/manifest/manifest.ts';
import { addHelpers } from './in-page.ts';
import { preparePage, settle } from './settle.ts';
import { within } from './within.ts';

/** One browser tab that shows bare pages in turn. A new tab for each would take several times as long. */
export class Stage {
  /** Uncaught errors since the last load. */
  errors: string[] = [];
  /** The URLs that were asked for, from the browser's own cache too, since this was last emptied. */
  readonly requests = new Set<string>();
  readonly #browser: Browser;
  readonly #siteUrl: string;
  #page: Page | undefined;
  #devTools: Promise<CDPSession> | undefined;
  #hasCrashed = false;
  #loads = 0;

  constructor(browser: Browser, siteUrl: string) {
    this.#browser = browser;
    this.#siteUrl = siteUrl;
  }

  get page(): Page {
    return this.#page!;
  }

  /** Only Chromium has this. */
  get devTools(): Promise<CDPSession> {
    return (this.#devTools ??= this.page.context().newCDPSession(this.page));
  }

  /** A key or a click may have followed a link. */
  isShowing(barePage: BarePage): boolean {
    return this.page.url().startsWith(new URL(this.#urlOf(barePage)).href);
  }

  /** Loads an example afresh, and waits until it responds to input. */
  async load(barePage: BarePage): Promise<Page> {
    // Tab can move focus out to the browser's own controls, from where keys no longer reach the page.
    const isUsable = await this.#page?.evaluate(() => document.hasFocus()).catch(() => false);
    if (!isUsable) await this.discard();
    const page = (this.#page ??= await this.#open());
    await page.context().clearCookies();
    this.errors = [];

    // With the same address, a browser would restore scroll positions and form values.
    await page.goto(`${this.#urlOf(barePage)}?verify=${++this.#loads}`);
    const trouble = await page.evaluate(async () => {
      const deadline = performance.now() + 15_000;
      while (!document.querySelector('.vt-demo[data-ready]')) {
        const text = document.querySelector('.vt-demo')?.textContent;
        if (text === undefined) return 'The build has no bare page for this example.';
        if (document.querySelector('.vt-demo[data-failed]')) return text;
        if (performance.now() > deadline) return 'This example did not start.';
        await new Promise(requestAnimationFrame);
      }
      return undefined;
    });
    if (trouble) throw new Error([trouble, ...this.errors].join(' '));
    await settle(page);
    return page;
  }

  /** Whether the tab still works. If it does not, what went wrong in it is not the example's fault. */
  async health(): Promise<'well' | 'busy' | 'crashed'> {
    const page = this.#page;
    if (!page) return 'crashed';
    const ask = (): Promise<string> => page.evaluate(() => document.documentURI);
    // A page that is on its way to another cannot answer at once.
    const asked = ask().catch(() => page.waitForLoadState().then(ask));
    const url = await within(
      20_000,
      asked.catch(() => 'about:crashed'),
    );
    if (this.#hasCrashed || /^about:\w*crashed/.test(url ?? '')) return 'crashed';
    return url === undefined ? 'busy' : 'well';
  }

  /** The next load opens a new tab. */
  async discard(): Promise<void> {
    const page = this.#page;
    this.#page = this.#devTools = undefined;
    this.#hasCrashed = false;
    if (page)
      await within(
        20_000,
        page
          .context()
          .close()
          .catch(() => {}),
      );
  }

  #urlOf({ path }: BarePage): string {
    return `${this.#siteUrl}${encodeURI(path)}/`;
  }

  async #open(): Promise<Page> {
    const page = await this.#browser.newPage();
    page.setDefaultTimeout(5000);
    page.setDefaultNavigationTimeout(30_000);
    page.on('pageerror', ({ message }) => this.errors.push(`The page threw an error: ${message}`));
    page.on('crash', () => (this.#hasCrashed ||= page === this.#page));
    page.on('popup', (popup) => void popup.close().catch(() => {}));
    page.on('websocket', (socket) => this.requests.add(socket.url()));
    page.context().on('request', (request) => this.requests.add(request.url()));
    await page.addInitScript(preparePage);
    await page.addInitScript(addHelpers);
    return page;
  }
}
