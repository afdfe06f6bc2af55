import path from 'node:path';
import { isAddress } from '../addresses.ts';
import { isFile } from '../files/disk.ts';
import { normalizePath } from '../files/slashes.ts';
import type { Settings } from '../options/settings.ts';
import type { AssetsOf, BrowserEntry } from './browser-entry.ts';
import { moduleIdOf } from './module-ids.ts';

// These are entries of ours, not Astro's `<script>` tags and imports, which fail when the package
// is linked from outside the site's folder, cannot preload what they import, and have no set order.

/** A bundled entry, or the URL of something that is loaded as it is. */
export type Resource = BrowserEntry | { url: string; isStyle: boolean };

/** What a page's head loads, in order. */
export interface HeadLinks {
  styles: string[];
  scripts: Array<{ src: string; isModule: boolean; isBlocking?: boolean }>;
  preloads: string[];
}

export const entriesAmong = (resources: Resource[]): BrowserEntry[] =>
  resources.filter((resource) => 'id' in resource);

/** A file of the site if there is one, or else a package's. */
function specifierOf(root: string, name: string): string {
  const file = normalizePath(path.resolve(root, name));
  return isFile(file) ? moduleIdOf(file) : name;
}

/** The items of an option's list that are URLs. */
export const urlsAmong = ({ base }: Settings, list: string[], isStyle: boolean): Resource[] =>
  list.filter(isAddress).map((one) => ({ url: one.replace(/^\/(?!\/)/, base), isStyle }));

/** A statement for each of the other items. The keyword is `import` or `@import`. */
export const importsAmong = ({ root }: Settings, list: string[], keyword: string): string =>
  list
    .filter((one) => !isAddress(one))
    .map((one) => `${keyword} ${JSON.stringify(specifierOf(root, one))};\n`)
    .join('');

export function linksOf(resources: Resource[], assetsOf: AssetsOf): HeadLinks {
  const links: HeadLinks = { styles: [], scripts: [], preloads: [] };
  for (const resource of resources) {
    if ('id' in resource) {
      const { script, styles, imports } = assetsOf(resource);
      links.styles.push(...styles);
      if (!script) continue;
      const { isBlocking } = resource;
      links.scripts.push({ src: script, isModule: !isBlocking, ...(isBlocking && { isBlocking }) });
      links.preloads.push(...imports);
    } else if (resource.isStyle) links.styles.push(resource.url);
    else links.scripts.push({ src: resource.url, isModule: false });
  }
  return links;
}
