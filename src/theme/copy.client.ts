import { copied, copy, copyAsMarkdown, notCopied, pageNotCopied } from 'virtual:vitrine/words';
import { announce } from '../base/ui/announce.client.ts';

const resetTimers = new WeakMap<Element, number>();

/** The Clipboard API is absent on plain HTTP, where the older command still works. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData!.setData('text/plain', text);
    event.preventDefault();
  };
  addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  removeEventListener('copy', fill);
  return isCopied;
}

async function copyCode(code: Element, button: HTMLElement): Promise<boolean> {
  try {
    // The removed lines of a diff are no part of the code.
    const kept = [...code.childNodes].filter(({ nodeName }) => nodeName !== 'DEL');
    await navigator.clipboard.writeText(kept.map((node) => node.textContent).join(''));
    return true;
  } catch {
    // What cannot be copied stays selected, for the reader's own keys. While it is being edited,
    // the code is hidden, and so cannot be selected.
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

async function copyTwin(url: string): Promise<boolean> {
  const text = fetch(url).then((response) => {
    // Some hosts send a page of their own for a file that is missing.
    const isTwin = response.ok && !response.headers.get('content-type')?.includes('html');
    return isTwin ? response.text() : Promise.reject(new Error(url));
  });
  try {
    // Safari allows a write only during the click, so the clipboard is given a promise of the text.
    const blob = text.then((markdown) => new Blob([markdown], { type: 'text/plain' }));
    blob.catch(() => undefined);
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    return text.then(copyByCommand, () => false);
  }
}

function showOutcome(label: Element, outcome: string, usual: string): void {
  label.textContent = outcome;
  announce(outcome);
  clearTimeout(resetTimers.get(label));
  const reset = (): void => {
    label.textContent = usual;
    // The same words would not be read out a second time.
    announce('');
  };
  resetTimers.set(label, window.setTimeout(reset, outcome === copied ? 2000 : 6000));
}

document.addEventListener('click', async ({ target }) => {
  const button = (target as Element).closest<HTMLElement>('.vt-copy, .vt-copy-page');
  if (!button) return;
  const { twin } = button.dataset;
  if (twin) {
    const outcome = (await copyTwin(twin)) ? copied : pageNotCopied;
    return showOutcome(button.lastElementChild!, outcome, copyAsMarkdown);
  }
  const code = button.parentElement!.querySelector('code');
  if (code) showOutcome(button, (await copyCode(code, button)) ? copied : notCopied, copy);
});
