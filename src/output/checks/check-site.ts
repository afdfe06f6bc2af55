import { setImmediate } from 'node:timers/promises';
import { optionFault } from '../../base/options/option-fault.ts';
import { AuthorError, describePlace } from '../../base/errors/author-error.ts';
import { pageUrl } from '../../base/options/settings.ts';
import { decodeAddress } from '../../base/addresses.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Page } from '../../pages/page-model.ts';
import { barePagesOf } from '../../site/page-data.ts';
import type { Site } from '../../site/site-model.ts';
import { BuiltSite } from './built-site.ts';
import { checkReference } from './check-reference.ts';
import { originsOf, type Origin } from './find-origin.ts';

/** Checks a page and the bare pages of its examples. */
function checkPage(
  site: Site,
  built: BuiltSite,
  page: Page,
  warn: Reporter['warn'],
): AuthorError[] {
  // Sources are read again only for a page that has a fault.
  let origins: Origin[] | undefined;
  const placesOf = (kind: Origin['kind'], text: string): Origin[] => {
    const found = (origins ??= originsOf(site, page)).filter(
      (one) => one.kind === kind && one.built === decodeAddress(text),
    );
    const file = page.source?.name ?? site.settings.options.content;
    return found.length > 0 ? found : [{ file, line: 1, kind, written: text, built: text }];
  };

  const checkAddress = (from: string, mayRepeatIds: boolean): AuthorError[] => {
    const { references, repeatedIds } = built.scan(built.fileAt(from)!);
    const broken = references.flatMap((reference) => {
      const explain = checkReference(reference, { site, built, page, from });
      if (!explain) return [];
      return placesOf('address', reference.address).map(
        (place) => new AuthorError(...explain(place.written), place),
      );
    });
    const repeated = [...(mayRepeatIds ? [] : repeatedIds)].map((id) => {
      const places = placesOf('id', id);
      const others = places.slice(0, -1).map(describePlace).join(', ');
      return new AuthorError(
        `The id "${id}" is used more than once on ${from}${others && `, also at ${others}`}.`,
        'Give each its own id, or put one example in a frame.',
        places.at(-1),
      );
    });
    return [...broken, ...repeated];
  };

  return [
    ...checkAddress(
      page.path === '404' ? `${site.settings.base}404.html` : pageUrl(site.settings, page.path),
      false,
    ),
    ...barePagesOf(site, page).flatMap(({ example, version }) => {
      const url = pageUrl(site.settings, version.path);
      if (!example.key) return checkAddress(url, Boolean(example.flaw));
      // A demo that was written for another place must not need rewriting before the site builds.
      const place = { file: version.name, line: version.story?.line };
      for (const { problem, remedy } of checkAddress(url, true))
        warn(new AuthorError(problem, remedy, place).message);
      return [];
    }),
  ];
}

/** Checks the links, anchors, images and ids of the built pages. */
export async function checkSite(
  site: Site,
  outDir: string,
  skipped: Set<string>,
  { warn }: Reporter,
): Promise<AuthorError[]> {
  const built = new BuiltSite(outDir, site.settings.base);
  const home = { site, built, page: site.navigation.home, from: site.settings.base };
  const faults = site.settings.options.navigation.links.flatMap(({ href }, index) => {
    const explain = checkReference({ address: site.headerLinks[index]!.href, kind: 'link' }, home);
    return explain ? optionFault(site.settings.root, href, ...explain(href)) : [];
  });
  for (const page of site.pages.values()) {
    if (!skipped.has(page.path)) faults.push(...checkPage(site, built, page, warn));
    // The search index is being built meanwhile, and must be given its next step.
    await setImmediate();
  }
  return faults;
}
