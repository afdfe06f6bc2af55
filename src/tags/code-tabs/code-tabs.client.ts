import { tabs } from '../../../components/tabs/tabs.ts';
import { holdInPlace } from './hold-in-place.client.ts';
import { chosenLabel, onTabChoice, rememberLabel } from './tab-choice.client.ts';

const sets = [...document.querySelectorAll<HTMLElement>('.vt-code-tabs, .vt-content-tabs')];
let isSyncing = false;

function showChosenTab(set: HTMLElement, keepsTarget = false): void {
  const instance = tabs(set);
  const panels = [...set.querySelectorAll<HTMLElement>(':scope > .tabs-contents > [data-label]')];
  const label = chosenLabel(panels.map((panel) => panel.dataset.label!));
  const wanted = panels.filter((panel) => panel.dataset.label === label);
  const isLinked = keepsTarget && panels.some((panel) => panel.matches(':target, :has(:target)'));
  // Two tabs of a set may have one label.
  if (isLinked || !wanted[0] || wanted.some((panel) => !panel.hidden)) return;
  isSyncing = true;
  instance.select(wanted[0].id);
  isSyncing = false;
}

for (const set of sets) {
  // The code is a tab stop, so that it can be scrolled. Its panel need not be another.
  for (const code of set.querySelectorAll('[data-label] > .vt-code:first-child')) {
    code.parentElement!.tabIndex = -1;
  }
  showChosenTab(set, true);
  set.addEventListener('tabs-change', (event) => {
    if (isSyncing || event.target !== set) return;
    holdInPlace(set);
    const { label, file } = event.detail.panel.dataset;
    if (file === undefined) rememberLabel(label!);
  });
}
onTabChoice(() => sets.forEach((set) => showChosenTab(set)));
