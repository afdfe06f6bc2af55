import { escape } from 'html-escaper';
import { editorBlocked, editorNotStarted, editorResult } from 'virtual:vitrine/words';
import { fill } from '../../../base/words/fill.ts';
import type { Program } from '../../../frameworks/edit-support.ts';
import { servedView, type View } from '../../../frameworks/version.ts';
import type { Choice } from '../choice.ts';
import { lend } from './lend.client.ts';
import { editorFolder, type EditorIndex, type Launch, type Loan, type Report } from './protocol.ts';

// The dev server's modules cannot be borrowed, and it answers no request from a sandboxed frame.
const isSandboxed = !import.meta.env.DEV;

/** Runs programs in a frame, in the example's canvas, that has no access to the page. */
export class Sandbox {
  readonly #example: HTMLElement;
  readonly #canvas: HTMLElement;
  readonly #closing = new AbortController();
  #view = servedView;
  #start = '';
  #isStarted = false;
  #frame: HTMLIFrameElement | undefined;
  #onReport: ((report: Report) => void) | undefined;

  constructor(example: HTMLElement) {
    this.#example = example;
    this.#canvas = example.querySelector('.vt-canvas')!;
    const { signal } = this.#closing;
    const receive = ({ source, data, ports: [port] }: MessageEvent): void => {
      if (!source || source !== this.#frame?.contentWindow) return;
      if (!port) return this.#onReport?.(Object(data) as Report);
      lend(data.loan as Loan, this.#start).then(
        (result) => port.postMessage({ result }),
        (error: Error) => port.postMessage({ error: error.message }),
      );
    };
    addEventListener('message', receive, { signal });
  }

  showView(view: View): void {
    this.#view = view;
    if (!this.#frame) return;
    this.#frame.style.colorScheme = view.theme;
    if (this.#isStarted) this.#frame.contentWindow?.postMessage(view, '*');
  }

  /** Stops listening to the last run. */
  cancel(): void {
    this.#onReport = undefined;
  }

  run(
    { start, shared, modules, frameworks, examples }: EditorIndex,
    { framework, url, dark }: Choice,
    program: Program,
    onError: (text: string) => void,
  ): void {
    const { base, example: name } = this.#example.dataset;
    const loader = `<script src="${escape(base + editorFolder)}/frame.js"></script>`;
    const frame = document.createElement('iframe');
    frame.className = 'vt-editor-frame';
    frame.title = fill(editorResult, { name });
    if (isSandboxed) frame.setAttribute('sandbox', 'allow-scripts allow-forms allow-modals');
    frame.srcdoc = `<!doctype html><html lang="${escape(document.documentElement.lang)}" data-vt-framed>
      <title>${escape(frame.title)}</title>${loader}<body class="vt-bare">
      <div class="vt-canvas"><div class="vt-demo" data-framework="${framework}"></div></div>`;
    const fixedHeight = this.#canvas.dataset.height;
    frame.style.height = fixedHeight ?? `${this.#canvas.clientHeight}px`;

    [this.#start, this.#isStarted] = [start, false];
    frame.style.colorScheme = this.#view.theme;
    let typedIn: Element | null = null;
    const send = (): void => {
      typedIn = document.activeElement;
      const { runner } = frameworks[framework]!;
      const launch: Launch = {
        start,
        shared,
        modules,
        ...examples[url]!,
        runner,
        program,
        view: this.#view,
        dark,
        framework,
        isSandboxed,
        words: { editorBlocked, editorNotStarted },
      };
      frame.contentWindow?.postMessage(launch, '*');
    };
    frame.addEventListener('load', send, { once: true });
    this.#onReport = (report) => {
      if ('error' in report) onError(String(report.error));
      if ('height' in report && !fixedHeight) frame.style.height = `${Number(report.height)}px`;
      if ('isStarted' in report && !this.#isStarted) {
        this.#isStarted = true;
        this.showView(this.#view);
        // Code that takes focus as it starts must not interrupt typing.
        if (document.activeElement === frame && typedIn instanceof HTMLTextAreaElement) {
          typedIn.focus({ preventScroll: true });
        }
      }
    };
    this.#frame?.remove();
    this.#canvas.append((this.#frame = frame));
  }

  close(): void {
    this.cancel();
    this.#closing.abort();
    this.#frame?.remove();
    this.#frame = undefined;
  }
}
