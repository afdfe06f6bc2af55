// A bare page's first script: what a library's own scripts must find in place when they run.
import { readStored } from '../../../base/ui/storage.client.ts';
import { systemIsDark } from '../../../base/ui/theme-change.client.ts';
import { themeStorageKey } from '../../../base/ui/theme-script.ts';
import type { View } from '../../../frameworks/version.ts';
import { holdStill } from './hold-still.client.ts';
import { config, element, frame, view } from './stage.client.ts';

function showView(): void {
  const readersTheme = readStored(themeStorageKey) ?? (systemIsDark.matches ? 'dark' : 'light');
  const { theme = readersTheme, dir = document.dir || 'ltr' } = frame?.dataset ?? {};
  view.show({ theme, dir } as View, config.dark);
  if (config.hasSiteLook) document.documentElement.dataset.theme = view.get().theme;
}

// Alone, a page with the site's look follows the reader's theme as any page of the site does.
if (frame || document.dir || !config.hasSiteLook || config.dark !== 'scheme') {
  showView();
  systemIsDark.addEventListener('change', showView);
}
if (frame) {
  new MutationObserver(showView).observe(frame, { attributeFilter: ['data-theme', 'data-dir'] });
  holdStill(frame);
  document.documentElement.dataset.vtFramed = '';
  frame.dataset.started = '';
  const markup = frame.vitrineVariation?.markup;
  if (markup !== undefined)
    element.replaceChildren(document.createRange().createContextualFragment(markup));
}
