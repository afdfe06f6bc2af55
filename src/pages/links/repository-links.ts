import { isInside, realPath, relativePath, statOf } from '../../base/files/disk.ts';
import type { Settings } from '../../base/options/settings.ts';

/** Where a file of the site can be edited, when the site says. */
export function editAddress(
  { options: { editLink }, root }: Settings,
  file: string,
): string | undefined {
  if (!editLink) return undefined;
  // A repository shows a symbolic link as the path that it holds.
  const real = isInside(root, realPath(file)) ? realPath(file) : file;
  const path = relativePath(root, real).split('/').map(encodeURIComponent).join('/');
  return new URL(`./${path}`, editLink).href;
}

/** Where a file that lies beside the content folder, such as a licence, can be read. */
export function sourceAddress(settings: Settings, file: string): string | undefined {
  if (isInside(settings.content, file) || !statOf(file)) return undefined;
  return editAddress(settings, file)?.replace('/edit/', '/blob/');
}
