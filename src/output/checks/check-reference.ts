import path from 'node:path';
import { collectFault } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { isFile, isInside, listFolder, relativePath, statOf } from '../../base/files/disk.ts';
import { decodeAddress, isExternal } from '../../base/addresses.ts';
import { pageUrl } from '../../base/options/settings.ts';
import { pageOfFile } from '../../pages/content.ts';
import { pageExtension } from '../../pages/page-address.ts';
import type { Page } from '../../pages/page-model.ts';
import type { Site } from '../../site/site-model.ts';
import type { BuiltSite } from './built-site.ts';
import type { Reference } from './scan-html.ts';
import { suggestFile } from './suggest-file.ts';

/** Words a fault, given the address as its author wrote it. */
type Explain = (written: string) => [problem: string, remedy: string];

function remedyForMissing(site: Site, page: Page, written: string): string {
  const { content, options } = site.settings;
  const folder = page.source ? path.posix.dirname(page.source.file) : content;
  const name = decodeAddress(written).replace(/[?#].*/, '');
  const isRooted = name.startsWith('/');
  const target = path.posix.join(isRooted ? content : folder, name).replace(/\/$/, '');
  if (statOf(target) && !isInside(content, target)) {
    return `That is outside ${options.content}. Set the editLink option, and such links lead to your repository.`;
  }
  const targetFolder = path.posix.dirname(target);
  const files = [
    ...[...site.pages.values()].flatMap(({ source }) => source?.file ?? []),
    ...[targetFolder, folder].flatMap((one) =>
      (collectFault([], () => listFolder(one)) ?? []).map((file) => `${one}/${file}`),
    ),
  ];
  const meant = suggestFile(
    target,
    files.filter(
      (file) =>
        file !== target && (pageExtension.test(file) ? pageOfFile(site, file) : isFile(file)),
    ),
  );
  return meant
    ? `Did you mean "${relativePath(folder, meant)}"?`
    : 'Correct the URL, or add the file.';
}

/** Follows a reference from the address `from`, which belongs to `page`. Returns nothing if it holds. */
export function checkReference(
  { address, kind }: Reference,
  { site, built, page, from }: { site: Site; built: BuiltSite; page: Page; from: string },
): Explain | undefined {
  if (isExternal(address.trim())) return undefined;
  const url = URL.parse(address, `http://site${from}`);
  const file = url && built.fileAt(url.pathname);
  const draft =
    !file && site.drafts.find((one) => pageUrl(site.settings, one.path) === url?.pathname);
  if (draft) {
    return (written) => [
      `The ${kind} "${written}" leads to a draft, which a build leaves out.`,
      `Remove the ${kind}, or remove "draft" from the frontmatter of ${draft.source!.name}.`,
    ];
  }
  if (!file) {
    return (written) => [
      `The ${kind} "${written}" leads to nothing in the site.`,
      remedyForMissing(site, page, written),
    ];
  }

  const anchor = decodeAddress(url.hash.slice(1)).replace(/:~:.*/, '');
  if (!file.endsWith('.html') || /^(top)?$/i.test(anchor)) return undefined;
  const { anchors } = built.scan(file);
  if (anchors.has(anchor) || anchors.has(url.hash.slice(1))) return undefined;
  const offered = [...anchors].filter((id) => !id.startsWith('vt-'));
  return (written) => [
    `The link "${written}" names an anchor that its page does not have.`,
    suggest(anchor, offered) || 'Remove the anchor.',
  ];
}
