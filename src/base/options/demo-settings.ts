import type { Options } from './parse-options.ts';
import type { Settings } from './settings.ts';

/** Whether the site has said that its demos need somebody else's styles, scripts or providers. */
const hasLibrary = ({ examples }: Options): boolean =>
  examples.styles.length + examples.scripts.length > 0 || examples.wrapper !== undefined;

/** `asked` is a tag's own `frame` attribute. */
export function isFramed(options: Options, asked?: unknown): boolean {
  if (asked === undefined) return options.examples.frame ?? hasLibrary(options);
  return Boolean(asked) && asked !== 'false';
}

/** Whether bare pages have the site's font and colours, as demos do that run in the page itself. */
export const hasSiteLook = (options: Options): boolean =>
  !hasLibrary(options) && (options.examples.vitrine || !isFramed(options));

/** The settings of a demo that brings its own look, whatever the site's other demos have. */
export function withoutSiteLook(settings: Settings): Settings {
  const examples = { ...settings.options.examples, vitrine: false, frame: true };
  return { ...settings, options: { ...settings.options, examples } };
}
