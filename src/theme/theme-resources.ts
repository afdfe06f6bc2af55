import { ownEntry } from '../base/modules/browser-entry.ts';
import { importsAmong, urlsAmong, type Resource } from '../base/modules/resources.ts';
import type { Settings } from '../base/options/settings.ts';
import { directionOf, scriptOf } from '../base/words/language.ts';
import { awaitChoice } from '../tags/code-tabs/await-choice.ts';
import { copyRoom } from './copy-room.ts';

/** Rules that only some writing systems need, and so only their sites load. */
function stylesOfScript(lang: string): string[] {
  if (directionOf(lang) === 'rtl') return ['src/theme/right-to-left.css'];
  return /^(Han[st]|Jpan|Kore)$/.test(scriptOf(lang)) ? ['src/theme/cjk.css'] : [];
}

/** The layout's own styles and script. A page's demos may bring the components' styles already. */
export function layoutResources(
  settings: Settings,
  hasComponents: boolean,
  hasTagScripts: boolean,
): Resource[] {
  return [
    ownEntry(hasComponents ? 'src/theme/site.css' : 'src/theme/site-with-components.css'),
    ...stylesOfScript(settings.options.lang).map(ownEntry),
    ...copyRoom(settings),
    ownEntry('src/theme/site.client.ts'),
    ...(hasTagScripts ? [awaitChoice] : []),
    // Every tag that has a script shows its code in tabs.
    ...(hasTagScripts && !hasComponents ? [ownEntry('components/tabs/tabs.css')] : []),
  ];
}

/** Our own components, for demos. A bare page has them all at once, as an app would. */
export function componentResources({ options }: Settings, place: 'page' | 'bare page'): Resource[] {
  const script = place === 'page' ? 'src/theme/demo-components.client.ts' : 'components/index.ts';
  return options.examples.vitrine ? ['components/styles.css', script].map(ownEntry) : [];
}

/** The author's `tokens` and `css`. They come last, to have the last word. */
export function authorTheme(settings: Settings): Resource[] {
  const { tokens, css } = settings.options;
  const declarations = Object.entries(tokens).map(
    ([name, value]) =>
      `${name}: ${typeof value === 'string' ? value : `light-dark(${value.light}, ${value.dark})`};`,
  );
  const root = declarations.length > 0 ? `:root { ${declarations.join(' ')} }` : '';
  const code = importsAmong(settings, css, '@import') + root;
  return [
    ...urlsAmong(settings, css, true),
    ...(code ? [{ id: `${settings.root}/vitrine-theme.css`, code }] : []),
  ];
}
