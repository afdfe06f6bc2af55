import { escape } from 'html-escaper';
import { pageUrl } from '../../base/options/settings.ts';
import { joinPath } from '../../pages/page-address.ts';
import type { Page } from '../../pages/page-model.ts';
import { barePagesOf } from '../../site/page-data.ts';
import type { Site } from '../../site/site-model.ts';

/** A refresh drops the query and the fragment. It is a file, as a strict policy allows no inline script. */
const scriptPath = '_redirect.js';
const script = `location.replace(document.querySelector('meta[http-equiv=refresh]').content.slice(6) + location.search + location.hash);\n`;

/** The pages that a slug has moved away from a URL which no other page has taken. */
export const movedPages = ({ pages }: Site): Page[] =>
  [...pages.values()].filter(({ movedFrom }) => movedFrom !== undefined && !pages.has(movedFrom));

/** A static host cannot be told to redirect, so a page does it. */
function redirectPage({ settings }: Site, title: string, path: string): string {
  const url = escape(pageUrl(settings, path));
  return `<!doctype html>
<html lang="${escape(settings.options.lang)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="refresh" content="0;url=${url}">
<title>${escape(title)}</title>
<link rel="canonical" href="${escape(settings.origin ?? '')}${url}">
<script src="${escape(settings.base)}${scriptPath}"></script>
</head>
<body><a href="${url}">${escape(title)}</a></body>
</html>
`;
}

/** Leads from the URL of each moved page's file, and from those of its examples, to the new ones. */
export function redirectFiles(site: Site, takenPaths: Set<string>): Map<string, string> {
  const redirects = movedPages(site)
    .filter(({ movedFrom }) => !takenPaths.has(movedFrom!))
    .flatMap((page) => {
      const examples = barePagesOf(site, page).map(({ version: { path } }) => ({
        from: joinPath(
          'examples',
          page.movedFrom!,
          path.slice(joinPath('examples', page.path).length + 1),
        ),
        to: path,
      }));
      return [{ from: page.movedFrom!, to: page.path }, ...examples].map(
        ({ from, to }) =>
          [joinPath(from, 'index.html'), redirectPage(site, page.title, to)] as const,
      );
    });
  return new Map(redirects.length > 0 ? [...redirects, [scriptPath, script]] : []);
}
