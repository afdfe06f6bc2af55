import { isAddress } from '../../../base/addresses.ts';
import type { CssOf } from '../../../base/modules/browser-entry.ts';
import { entriesAmong } from '../../../base/modules/resources.ts';
import { parseDarkTheme, type DarkTheme } from '../../../base/options/dark-theme.ts';
import type { Settings } from '../../../base/options/settings.ts';
import { remembered } from '../../../base/remembered.ts';
import type { Version } from '../../../frameworks/version.ts';
import { demoResources } from '../demo-resources.ts';
import { entriesOfVersion } from '../example-model.ts';
import { darkThemeIn, readCss, type CssFacts } from './read-css.ts';

// Most examples share their stylesheets.
const factsOf = remembered(readCss);

/** Whether there is dark text, or a pale background under the canvas's text. A variable could be either. */
async function needLightCanvas(colours: CssFacts['looseColours']): Promise<boolean> {
  const { default: Color } = await import('colorjs.io');
  return colours.some(({ isText, value }) => {
    try {
      const colour = new Color(value);
      return (colour.alpha ?? 1) > 0.5 && colour.contrastWCAG21(isText ? 'black' : 'white') < 3;
    } catch {
      return value.includes('var(');
    }
  });
}

/** How one version of an example is made dark, from the option or else from the CSS that it loads. */
export async function findDarkTheme(
  version: Version,
  settings: Settings,
  cssOf: CssOf,
): Promise<DarkTheme> {
  const { dark, vitrine, styles, scripts } = settings.options.examples;
  if (dark !== undefined) return parseDarkTheme(dark)!;

  // A `<style>` in the example itself is part of the demo, and says nothing of a library.
  const own = entriesOfVersion(version).filter(({ id, code }) => !(code && id.endsWith('.css')));
  const entries = [...entriesAmong(demoResources(settings)), ...own];
  const sheets = (await Promise.all(entries.map(cssOf))).flat().map((css) => factsOf(css));
  const found = darkThemeIn(sheets);
  if (found !== undefined) return found;
  const { wrapper, story } = version;
  if (wrapper || story) return Boolean(wrapper?.readsTheme || story?.readsTheme) && 'wrapper';

  // Our own components follow `color-scheme`, which is safe unless other colours need a light canvas.
  if (!vitrine || scripts.length > 0 || styles.some(isAddress)) return false;
  const colours = sheets.flatMap(({ looseColours }) => looseColours);
  const isLightOnly = colours.length > 0 && (styles.length > 0 || (await needLightCanvas(colours)));
  return !isLightOnly && 'scheme';
}
