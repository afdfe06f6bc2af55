import { showAllCode, showLessCode } from 'virtual:vitrine/words';
import { holdInPlace } from '../code-tabs/hold-in-place.client.ts';

/** Shows an example's long code in full, and folds it again. All its tabs go together. */
export function startFolds(example: HTMLElement): void {
  const buttons = example.querySelectorAll('.vt-fold');
  for (const button of buttons) {
    button.addEventListener('click', () => {
      const expands = button.ariaExpanded !== 'true';
      // A reader who has scrolled down the code would be left somewhere far below it.
      if (!expands && button.parentElement!.getBoundingClientRect().top < 0) holdInPlace(button);
      for (const one of buttons) {
        one.ariaExpanded = String(expands);
        one.textContent = expands ? showLessCode : showAllCode;
      }
    });
  }
}
