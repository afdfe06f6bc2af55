import { tabs } from '../../../components/tabs/tabs.ts';
import { holdInPlace } from './hold-in-place.client.ts';
import { onTabChoice, preferredLabel, rememberLabel } from './tab-choice.client.ts';

const sets = [...document.querySelectorAll<HTMLElement>('.vt-code-tabs')];
let isSyncing = false;

function showPreferredTabs(): void {
  isSyncing = true;
  for (const set of sets) {
    const panels = [...set.querySelectorAll<HTMLElement>('[data-label]:not([data-file])')];
    const label = preferredLabel(panels.map((panel) => panel.dataset.label!));
    tabs(set).select(panels.find((panel) => panel.dataset.label === label)!.id);
  }
  isSyncing = false;
}

for (const set of sets) {
  // The code is a tab stop, so that it can be scrolled. Its panel need not be another.
  for (const code of set.querySelectorAll('[data-label] > .vt-code:first-child')) {
    code.parentElement!.tabIndex = -1;
  }
  set.addEventListener('tabs-change', (event) => {
    if (isSyncing) return;
    holdInPlace(set);
    const { label, file } = (event as CustomEvent<{ panel: HTMLElement }>).detail.panel.dataset;
    if (file === undefined) rememberLabel(label!);
  });
}
onTabChoice(showPreferredTabs);
showPreferredTabs();
