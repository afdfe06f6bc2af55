import { exampleReset } from 'virtual:vitrine/words';
import { announce } from '../../base/ui/announce.client.ts';
import type { Variation } from '../../frameworks/playground-support.ts';
import { servedView } from '../../frameworks/version.ts';
import '../code-tabs/code-tabs.client.ts';
import { onTabChoice, preferredLabel } from '../code-tabs/tab-choice.client.ts';
import type { Choice } from './choice.ts';
import './dismiss-labels.client.ts';
import type { Editor } from './editor/editor.client.ts';
import { startFolds } from './fold.client.ts';
import './reveal-text.client.ts';
import { stageOf } from './stage.client.ts';
import { startViewTools } from './view-tools.client.ts';

export const choicesOf = (example: HTMLElement): Choice[] => JSON.parse(example.dataset.choices!);

/** Runs the version whose code tab is chosen. Returns a function to call when its variation changes. */
export function startExample(
  example: HTMLElement,
  variationOf?: (framework: string) => Variation,
): () => void {
  const choices = choicesOf(example);
  const stage = stageOf(example);
  const tools = example.querySelector('.vt-example-tools')!;
  const tool = (name: string): Element | null => tools.querySelector(`[data-tool="${name}"]`);
  let wanted = servedView;
  let running: Choice | undefined;
  let editor: Editor | undefined;
  let resume: (() => void) | undefined;

  function chosen(): Choice {
    const preferred = preferredLabel(choices.map(({ label }) => label));
    return choices.find(({ label }) => label === preferred)!;
  }

  function showView(): void {
    const { dark } = running ?? choices[0]!;
    const view = dark ? wanted : { ...wanted, theme: servedView.theme };
    stage.showView(view, dark);
    editor?.showView(view);
  }

  function restart(mayKeepPage = false): void {
    const { framework, url, canEdit, dark } = (running = chosen());
    tools.querySelector('a')?.setAttribute('href', url);
    tool('edit')?.toggleAttribute('hidden', !canEdit);
    tool('contrast')!.toggleAttribute('hidden', !dark);
    showView();
    stage.show(running, variationOf?.(framework), mayKeepPage);
  }

  function closeEditor(): void {
    editor?.close();
    resume?.();
    editor = resume = undefined;
    tool('edit')?.setAttribute('aria-pressed', 'false');
  }

  function followChoice(): void {
    if (chosen() === running) return;
    if (!chosen().canEdit) closeEditor();
    restart();
    editor?.show(chosen());
  }

  const resetView = startViewTools(example, (view) => {
    wanted = view;
    showView();
  });
  tool('reset')!.addEventListener('click', () => {
    example.dispatchEvent(new Event('vt-reset'));
    resetView();
    restart();
    editor?.reset();
    announce(exampleReset);
  });
  tool('edit')?.addEventListener('click', async () => {
    const { openEditor } = await import('./editor/editor.client.ts');
    if (editor) return closeEditor();
    editor = openEditor(example, choices, chosen(), () => (resume ??= stage.suspend?.()));
    showView();
    tool('edit')!.ariaPressed = 'true';
  });

  startFolds(example);
  onTabChoice(() => running && followChoice());
  if (choices[0]!.mount && !stage.isLazy) {
    // An example that exists only as a component must not make every reader fetch its framework.
    new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && followChoice(),
      { rootMargin: '200px' },
    ).observe(example);
    example.addEventListener('focusin', followChoice);
  } else {
    followChoice();
  }
  return () => restart(true);
}
