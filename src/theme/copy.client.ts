import { copied, copy, notCopied } from 'virtual:vitrine/words';
import { announce } from '../base/ui/announce.client.ts';

const resetTimers = new WeakMap<Element, number>();

/** The Clipboard API is absent on plain HTTP, where the older command still works. */
async function copyContents(code: Element, button: HTMLElement): Promise<boolean> {
  try {
    // The removed lines of a diff are no part of the code.
    const kept = [...code.childNodes].filter(({ nodeName }) => nodeName !== 'DEL');
    await navigator.clipboard.writeText(kept.map((node) => node.textContent).join(''));
    return true;
  } catch {
    // While it is being edited, the code is hidden, and so cannot be selected.
    const field = button.parentElement!.querySelector('textarea');
    field?.focus();
    if (field) field.select();
    else getSelection()?.selectAllChildren(code);
    if (!document.execCommand('copy')) return false;
    getSelection()?.removeAllRanges();
    button.focus();
    return true;
  }
}

document.addEventListener('click', async ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('.vt-copy');
  const code = button?.parentElement?.querySelector('code');
  if (!button || !code) return;

  const isCopied = await copyContents(code, button);
  button.textContent = isCopied ? copied : notCopied;
  announce(button.textContent);
  clearTimeout(resetTimers.get(button));
  const reset = (): string => (button.textContent = copy);
  resetTimers.set(button, window.setTimeout(reset, isCopied ? 2000 : 6000));
});
