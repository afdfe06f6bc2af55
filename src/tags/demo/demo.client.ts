import { exampleFailed } from 'virtual:vitrine/words';
import { demosMayStart } from '../../base/ui/pending.client.ts';
import type { Variation } from '../../frameworks/playground-support.ts';
import type { Mount, ViewSource } from '../../frameworks/version.ts';
import { allowRedefinition } from './redefine.client.ts';

export interface DemoConfig {
  /** By framework. `source` is the index of its markup's template, or -1. */
  versions: Record<string, { scripts: string[]; mount?: string | undefined; source: number }>;
  idPrefix: string;
}

/** A module runs once for each address, so a later run needs a new one. */
const runCounts = new Map<string, number>();

function runScript(address: string): Promise<unknown> {
  const count = runCounts.get(address) ?? 0;
  runCounts.set(address, count + 1);
  if (count) allowRedefinition();
  return import(/* @vite-ignore */ count ? `${address}?run=${count}` : address);
}

/**
 * Runs one version of an example at a time, so that ids and radio groups are never doubled.
 * The element has `data-ready` once that version responds to input, or else `data-failed`.
 */
export class Demo {
  readonly served: string;
  readonly #element: HTMLElement;
  readonly #sources: HTMLTemplateElement[];
  readonly #view: ViewSource;
  readonly #config: DemoConfig;
  #isPristine = true;
  #latestRun = 0;
  #unmount: (() => void) | undefined;

  constructor(element: HTMLElement, view: ViewSource, sources: HTMLTemplateElement[] = []) {
    this.#element = element;
    this.#view = view;
    this.#sources = sources;
    this.#config = JSON.parse(element.dataset.config!) as DemoConfig;
    this.served = element.dataset.framework!;
  }

  /** Starts `framework` afresh. */
  async show(
    framework: string,
    variation?: Variation & { mount?: string | undefined },
  ): Promise<void> {
    const element = this.#element;
    const run = ++this.#latestRun;
    const isCurrent = (): boolean => run === this.#latestRun;

    if (!this.#isPristine || variation || framework !== this.served) {
      this.#clear(framework, variation?.markup);
    }
    this.#isPristine = false;
    try {
      const { scripts, mount } = this.#config.versions[framework]!;
      await demosMayStart();
      for (const address of scripts) if (isCurrent()) await runScript(address);
      if (mount) await this.#mount(variation?.mount ?? mount, isCurrent, variation?.props);
      await demosMayStart();
      if (!isCurrent()) return;
      element.dataset.ready = '';
    } catch (error) {
      if (!isCurrent()) return;
      // Not `fill`, which search shares, and which would cost each page with a demo one more file.
      element.textContent = exampleFailed.replaceAll('{error}', () => String(error));
      element.dataset.failed = '';
    } finally {
      if (isCurrent()) element.style.minHeight = '';
    }
  }

  #clear(next: string, markup?: string): void {
    const source =
      markup === undefined
        ? this.#sources[this.#config.versions[next]!.source]
        : Object.assign(document.createElement('template'), { innerHTML: markup });
    const element = this.#element;
    // The page keeps its shape while the next version loads.
    element.style.minHeight = `${element.offsetHeight}px`;
    this.#unmount?.();
    this.#unmount = undefined;
    element.parentElement!.querySelector('.vt-held')?.remove();
    delete element.dataset.ready;
    delete element.dataset.failed;
    element.dataset.framework = next;
    element.replaceChildren(source ? document.importNode(source.content, true) : '');
    element.normalize();
  }

  async #mount(address: string, isCurrent: () => boolean, props?: object[]): Promise<void> {
    const { mount } = (await import(/* @vite-ignore */ address)) as { mount: Mount };
    if (!isCurrent()) return;
    const { ready, unmount } = mount(this.#element, {
      idPrefix: this.#config.idPrefix,
      props,
      view: this.#view,
    });
    this.#unmount = unmount;
    await ready;
  }
}
