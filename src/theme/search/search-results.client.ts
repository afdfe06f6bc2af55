import * as words from 'virtual:vitrine/words';
import { modalDialog } from '../../../components/modal-dialog/modal-dialog.ts';
import { fill, formOf } from '../../base/words/fill.ts';
import { findMatches } from './find-matches.client.ts';
import { renderMatch } from './render-match.client.ts';
import './results.css';
import type { Match } from './to-match.ts';

/** Runs the dialog's combobox: focus stays in the field, and the arrows choose among the results. */
export function startSearch(dialog: HTMLDialogElement): { goToActive(): Promise<void> } {
  const input = dialog.querySelector('input')!;
  const list = dialog.querySelector<HTMLElement>('#vt-search-results')!;
  const status = dialog.querySelector('[role="status"]')!;
  let options: HTMLElement[] = [];
  let active = 0;
  let searches = 0;
  let pending: Promise<void>;

  function activate(index: number): void {
    active = index;
    options.forEach((option, at) => (option.ariaSelected = String(at === active)));
    const option = options[active];
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  }

  function show(matches: Match[], message: string): void {
    options = matches.map(renderMatch);
    const hasOptions = options.length > 0;
    list.replaceChildren(...options);
    Object.assign(list, {
      role: hasOptions ? 'listbox' : null,
      ariaLabel: hasOptions ? words.searchResults : null,
    });
    input.ariaExpanded = String(hasOptions);
    status.textContent = message;
    activate(0);
  }

  async function search(isComposing = false): Promise<void> {
    const query = input.value.trim();
    const thisSearch = ++searches;
    const isCurrent = (): boolean => thisSearch === searches;
    if (options.length === 0 && query && !isComposing) status.textContent = words.searching;
    try {
      const matches = await findMatches(dialog.dataset.base!, query, isCurrent);
      if (!isCurrent()) return;
      // Half a word, such as ぼt or jian, is not yet worth telling the reader that it finds nothing.
      if (isComposing && matches.length === 0) return show([], '');
      const count = matches.length;
      const message = count > 0 ? formOf(words.searchCount, count) : words.searchNothing;
      show(matches, query && fill(message, { count, query }));
    } catch {
      show([], words.searchFailed);
    }
  }

  input.addEventListener('input', (event) => (pending = search((event as InputEvent).isComposing)));
  input.addEventListener('compositionend', () => (pending = search()));
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || options.length === 0 || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    activate((active + step + options.length) % options.length);
  });
  // A result on this very page loads nothing, so the dialog must get out of the way itself.
  list.addEventListener('click', ({ ctrlKey, metaKey }) => {
    if (!ctrlKey && !metaKey) dialog.close();
  });
  modalDialog(dialog);
  pending = search();

  return {
    async goToActive() {
      await pending;
      // The reader may have given up while the index was loading.
      if (dialog.open) options[active]?.click();
    },
  };
}
