import { searchFailed } from 'virtual:vitrine/words';

const dialog = document.querySelector<HTMLDialogElement>('.vt-search')!;
const input = dialog.querySelector('input')!;
let results: Promise<{ goToActive(): Promise<void> } | undefined> | undefined;

/** The dialog opens at once, so that no key is lost while the rest is fetched. */
function openSearch(): void {
  if (!dialog.open) dialog.showModal();
  input.select();
  results ??= import('./search-results.client.ts').then(
    ({ startSearch }) => startSearch(dialog),
    () => {
      dialog.querySelector('[role="status"]')!.textContent = searchFailed;
      return undefined;
    },
  );
}

const button = document.querySelector<HTMLElement>('.vt-search-button')!;
button.addEventListener('click', () => {
  // Focus returns to where it was, and Safari does not focus a button that is pressed.
  button.focus();
  openSearch();
});

addEventListener('keydown', (event) => {
  const target = event.composedPath()[0] as HTMLElement;
  const isTyping = target.isContentEditable || target.matches?.('input, textarea, select');
  const hasModifier = event.ctrlKey || event.metaKey;
  // On a layout with no Latin letters, such as Arabic, the key is known by its place.
  const isK = event.key > '~' ? event.code === 'KeyK' : /^k$/i.test(event.key);
  const isShortcut = hasModifier
    ? isK && !event.shiftKey && !event.altKey
    : event.key === '/' && !isTyping;
  if (!isShortcut || event.defaultPrevented) return;
  event.preventDefault();
  openSearch();
});

input.addEventListener('keydown', async (event) => {
  if (event.key !== 'Enter' || event.isComposing) return;
  event.preventDefault();
  // Safari ends a composition before the Enter that confirms it, which only this code tells apart.
  if (event.keyCode !== 229) await (await results)?.goToActive();
});
