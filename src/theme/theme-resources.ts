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

/** What a page has, as far as that decides which of the theme's files it loads. */
export interface PageContents {
  /** Demos that run in the page itself, with our components. */
  hasComponents?: boolean;
  hasExamples?: boolean;
  /** Every tag that has a script shows its code in tabs. */
  hasTabs?: boolean;
}

function stylesFor({ hasComponents, hasExamples, hasTabs }: PageContents): string[] {
  if (hasComponents) return ['src/theme/site-with-demos.css'];
  if (hasExamples) return ['src/theme/site-with-examples.css'];
  return ['src/theme/site-with-components.css', ...(hasTabs ? ['src/theme/tabbed-code.css'] : [])];
}

/** The styles of the layout, its code tabs and its examples, and the layout's own scripts. */
export function layoutResources(settings: Settings, contents: PageContents = {}): Resource[] {
  return [
    ...[...stylesFor(contents), ...stylesOfScript(settings.options.lang)].map(ownEntry),
    ...copyRoom(settings),
    ownEntry('src/theme/site.client.ts'),
    ...(contents.hasTabs ? [awaitChoice] : []),
  ];
}

/** Our own components, for demos. A bare page has them all at once, as an app would. */
export function componentResources({ options }: Settings, place: 'page' | 'bare page'): Resource[] {
  // A page has their styles in site-with-demos.css.
  const files =
    place === 'page'
      ? ['src/theme/demo-components.client.ts']
      : ['components/styles.css', 'components/index.ts'];
  return options.examples.vitrine ? files.map(ownEntry) : [];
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
