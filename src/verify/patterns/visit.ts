import type { Page, Request } from 'playwright-core';
import { pressKey } from '../press-key.ts';
import { patience, runOut, settle } from '../settle.ts';
import type { Part, ReadWindow } from './part.ts';
import { readParts } from './read-parts.ts';
import { Sight } from './sight.ts';
import { stayOnPage } from './stay-on-page.ts';

/** The component did not do what the row says. */
export class Failure extends Error {}

/** The example does not hold this kind of widget. */
export class Unfit extends Error {}

export type Test = (sight: Sight) => unknown;

const mostActions = 400;

/** One key of one row, on one page. `sight` is how the page was after the last action. */
export class Visit {
  readonly page: Page;
  readonly key: string;
  sight!: Sight;
  /** The row's key as it was really pressed, once it has been. */
  pressed: string | undefined;
  readonly #beforeKey: () => Promise<unknown>;
  readonly #requests = new Set<Request>();
  readonly #onRequest = (request: Request): unknown => this.#requests.add(request);
  readonly #onResponse = (request: Request): unknown => this.#requests.delete(request);
  readonly #url: string;
  #reloads = 0;
  #actions = 0;
  #hasEdges = false;
  #hasRunOut = false;

  constructor(page: Page, key: string, beforeKey: () => Promise<unknown>) {
    this.page = page;
    this.key = key;
    this.#url = page.url();
    this.#beforeKey = beforeKey;
    page
      .on('request', this.#onRequest)
      .on('requestfinished', this.#onResponse)
      .on('requestfailed', this.#onResponse);
  }

  /** Call this first. */
  async begin(): Promise<Sight> {
    await this.page.evaluate(stayOnPage);
    return this.look();
  }

  async end(): Promise<void> {
    this.page
      .off('request', this.#onRequest)
      .off('requestfinished', this.#onResponse)
      .off('requestfailed', this.#onResponse);
    if (!this.#hasEdges) return;
    await this.page.evaluate(() =>
      document.querySelectorAll('vitrine-edge').forEach((edge) => edge.remove()),
    );
  }

  async look(): Promise<Sight> {
    return (this.sight = new Sight(JSON.parse(await this.page.evaluate(readParts))));
  }

  async #act(action: () => Promise<unknown>): Promise<void> {
    // Such as one that changes its items at every key, so that no goal is ever reached.
    if (++this.#actions > mostActions)
      this.fail('focus to get where the row needs it', `it had not after ${mostActions} keys`);
    this.#requests.clear();
    this.#hasRunOut = false;
    await action();
    // A script may go to another page, which ends the first wait early.
    await settle(this.page).catch(() => this.page.waitForLoadState().then(() => settle(this.page)));
    await this.look();
  }

  /** Presses a key on the way to the row's own. */
  press(key: string): Promise<void> {
    return this.#act(() => pressKey(this.page, key));
  }

  /** Presses the row's key, or the one that stands for it in this widget. */
  async pressOwn(key = this.key): Promise<void> {
    await this.#beforeKey();
    this.pressed = key;
    await this.press(key);
  }

  focus({ id }: Part): Promise<void> {
    return this.#act(() =>
      this.page.evaluate(
        (id) => ((window as ReadWindow).vitrineParts!.elements[id] as HTMLElement).focus(),
        id,
      ),
    );
  }

  async #pointAt({ id }: Part): Promise<void> {
    const { x, y } = await this.page.evaluate((id) => {
      const element = (window as ReadWindow).vitrineParts!.elements[id]!;
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    }, id);
    await this.page.mouse.move(x, y);
  }

  /** The pointer then leaves, as it would highlight whatever opens under it. */
  click(part: Part): Promise<void> {
    return this.#act(async () => {
      await this.#pointAt(part);
      await this.page.mouse.down();
      await this.page.mouse.up();
      await this.page.mouse.move(0, 0);
    });
  }

  /** Resolves to whether `test` came true under the pointer. */
  async hover(part: Part, test: Test): Promise<boolean> {
    await this.#act(() => this.#pointAt(part));
    const cameTrue = await this.comesTrue(test);
    await this.page.mouse.move(0, 0);
    return cameTrue;
  }

  /** Adds a tab stop at each end of the page, so that Tab has somewhere to come from and to go. */
  async addEdges(): Promise<void> {
    if (this.#hasEdges) return;
    this.#hasEdges = true;
    await this.page.evaluate(() => {
      for (const end of ['prepend', 'append'] as const) {
        const edge = document.createElement('vitrine-edge');
        // The first comes before elements with a positive tabindex too.
        edge.tabIndex = end === 'prepend' ? 1 : 0;
        Object.assign(edge.style, { position: 'fixed', top: 0, width: '1px', height: '1px' });
        document.body[end](edge);
      }
    });
    await this.look();
  }

  /** Loads the example again, to undo what was tried on it. */
  async reload(): Promise<void> {
    // With the same URL, a browser would restore the values of fields.
    const url = new URL(this.#url);
    url.hash = '';
    url.searchParams.set('again', String(++this.#reloads));
    this.#hasEdges = false;
    await this.#act(async () => {
      await this.page.goto(url.href);
      await this.page.waitForSelector('.vt-demo[data-ready]', {
        state: 'attached',
        timeout: 15_000,
      });
      await this.page.evaluate(stayOnPage);
    });
  }

  /** Waits until the page has nothing left to do about the last action, or for `patience`. */
  async rest(): Promise<void> {
    if (this.#hasRunOut) return;
    const deadline = performance.now() + patience;
    for (let isLoading = true; isLoading && performance.now() < deadline;) {
      isLoading = this.#requests.size > 0;
      await runOut(this.page, deadline - performance.now());
      isLoading ||= this.#requests.size > 0;
    }
    await settle(this.page);
    await this.look();
    this.#hasRunOut = true;
  }

  /** For what a component may or may not do: "no" costs only as long as the page has work left. */
  async comesTrue(test: Test): Promise<boolean> {
    if (!test(this.sight)) await this.rest();
    return Boolean(test(this.sight));
  }

  /** For what a component must do, and so is given the whole of `patience`. */
  async expect(
    wanted: string,
    test: Test,
    found = (sight: Sight) => sight.describeFocus(),
  ): Promise<void> {
    const deadline = performance.now() + patience;
    if (await this.comesTrue(test)) return;
    while (performance.now() < deadline) {
      await this.page.waitForTimeout(200);
      if (!test(await this.look())) continue;
      // It came late, so it may be on its way to something else.
      await settle(this.page);
      if (test(await this.look())) return;
    }
    this.fail(wanted, found(this.sight));
  }

  fail(wanted: string, found = this.sight.describeFocus()): never {
    throw new Failure(
      `${this.pressed ? 'Expected' : 'Could not set the row up: expected'} ${wanted}, but ${found}.`,
    );
  }
}
