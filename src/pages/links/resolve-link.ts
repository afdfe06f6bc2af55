import { decodeAddress, isExternal } from '../../base/addresses.ts';
import { relativePath } from '../../base/files/disk.ts';
import { pageUrl } from '../../base/options/settings.ts';
import type { Reporter } from '../../base/reporter.ts';
import { pageOfFile, type Content } from '../content.ts';
import { attachmentUrl, imageFolder } from './attachments.ts';
import { findTarget } from './find-target.ts';
import { withNearAnchor } from './near-anchors.ts';

/** Ids are composed, so a link typed in decomposed Unicode must be too. */
function composeFragment(suffix: string): string {
  const decoded = decodeAddress(suffix);
  return decoded === decoded.normalize('NFC') ? suffix : encodeURI(decoded.normalize('NFC'));
}

/**
 * The site's URL for a link written in `fromFile`. A link may name a page's file, a file to
 * publish, or a URL; anything else is left for the link check to report.
 */
export function resolveLink(
  content: Content,
  fromFile: string,
  typed: string,
  reporter?: Reporter,
): string {
  const { settings } = content;
  // Docusaurus's way to link past its router.
  const written = typed.replace(/^pathname:\/\//, '');
  if (written.startsWith('#'))
    return withNearAnchor(pageOfFile(content, fromFile), composeFragment(written));
  if (!written || written.startsWith('?') || isExternal(written)) return written;
  if (written.startsWith(`${settings.base}${imageFolder}/`)) return written;

  const target = findTarget(content, fromFile, written);
  if (!target) {
    const hasBase = `${written.replace(/[?#].*/, '')}/`.startsWith(settings.base);
    return written.startsWith('/') && !hasBase ? settings.base + written.slice(1) : written;
  }
  const suffix = composeFragment(target.suffix);
  if ('url' in target) return target.url + suffix;
  if ('page' in target)
    return pageUrl(settings, target.page.path) + withNearAnchor(target.page, suffix);
  if (!target.isPublic) return attachmentUrl(settings, target.file, reporter) + suffix;
  const name = relativePath(settings.publicFolder, target.file);
  return settings.base + encodeURI(name).replace(/[?#]/g, encodeURIComponent) + suffix;
}
