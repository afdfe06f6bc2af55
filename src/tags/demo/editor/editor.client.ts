import { editorCode, editorLine } from 'virtual:vitrine/words';
import { fill } from '../../../base/words/fill.ts';
import type { Compile } from '../../../frameworks/edit-support.ts';
import type { View } from '../../../frameworks/version.ts';
import type { Choice } from '../choice.ts';
import { CodeField } from './code-field.client.ts';
import css from './editor.css?inline';
import { addStyle } from './frame/styles.ts';
import { fetchJson } from './lend.client.ts';
import { editorFolder, type EditorIndex } from './protocol.ts';
import { Sandbox } from './sandbox.client.ts';

export interface Editor {
  /** The reader changed code tab. Each framework keeps its own edits. */
  show(choice: Choice): void;
  showView(view: View): void;
  /** Goes back to the files' code. */
  reset(): void;
  /** Restores the example as it was. */
  close(): void;
}

const typingPause = 300;

addStyle(css);

/** `onRun` is called once edited code has taken the demo's place. */
export function openEditor(
  example: HTMLElement,
  choices: Choice[],
  chosen: Choice,
  onRun: () => void,
): Editor {
  const sandbox = new Sandbox(example);
  const fields = new Map<Choice, CodeField>();
  let timer: number | undefined;
  let latestRun = 0;

  function cancel(): void {
    clearTimeout(timer);
    sandbox.cancel();
    latestRun++;
  }

  async function run(): Promise<void> {
    cancel();
    const thisRun = latestRun;
    const field = fields.get(chosen)!;
    try {
      const index = await fetchJson<EditorIndex>(
        `${example.dataset.base}${editorFolder}/index.json`,
      );
      const { compiler } = index.frameworks[chosen.framework]!;
      const compile: Compile = (await import(/* @vite-ignore */ compiler)).default;
      if (thisRun !== latestRun) return;
      const program = compile(field.text);
      field.showError('');
      sandbox.run(index, chosen, program, (message) => field.showError(message));
      onRun();
    } catch (error) {
      // The compiler also reports to authors, in English.
      const { message } = error as Error;
      const [, line, fault] = /^Line (\d+): (.*)/s.exec(message) ?? [];
      field.showError(line ? fill(editorLine, { line, error: fault }) : message);
    }
  }

  function runSoon(): void {
    clearTimeout(timer);
    timer = window.setTimeout(run, typingPause);
  }

  for (const choice of choices.filter(({ canEdit }) => canEdit)) {
    const { label } = choice;
    const panel = example.querySelector<HTMLElement>(
      `:scope > .vt-code-tabs [role=tabpanel][data-label="${label}"]`,
    )!;
    const description = fill(editorCode, { framework: label, name: example.dataset.example });
    fields.set(choice, new CodeField(panel, description, runSoon));
  }
  void run();

  return {
    show(next) {
      chosen = next;
      void run();
    },
    showView: (view) => sandbox.showView(view),
    reset() {
      for (const field of fields.values()) field.reset();
      void run();
    },
    close() {
      cancel();
      sandbox.close();
      for (const field of fields.values()) field.remove();
    },
  };
}
