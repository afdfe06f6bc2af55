import type { Reporter } from '../base/reporter.ts';
import { unsupportedWarnings } from '../pages/dialects/unsupported.ts';
import { doubtfulEncodings } from './doubtful-encodings.ts';
import type { Site } from './site-model.ts';

/** Points out settings that build, but are unlikely to give the site that was meant. */
export function warnOfSetUp(site: Site, { warn }: Reporter, address?: string): void {
  const { pages, settings } = site;
  const { options, base } = settings;
  if (![...pages.values()].some((page) => page.source)) {
    warn(
      `There are no pages in ${options.content}/. Add a .md or .mdx file there, or name your folder in the option "content".`,
    );
  }
  const unsupported = [...pages.values()].flatMap(
    ({ source }) => source?.translation?.unsupported ?? [],
  );
  for (const message of unsupportedWarnings(unsupported)) warn(message);
  // A site that has other files of such names must still build.
  for (const { problem, remedy } of site.history.faults)
    warn(`${problem} So no table says which version brought a row.\n  ${remedy}`);
  const doubt = doubtfulEncodings(site);
  if (doubt) warn(doubt);
  const folder = address ? new URL(address).pathname : '/';
  if (folder !== '/' && base === '/') {
    warn(
      `The path in site: '${address}' is not used. To host the site there, also set base: '${folder}'.`,
    );
  }
}
