import { createHash } from 'node:crypto';
import path from 'node:path';
import { lookup } from 'mrmime';
import { isInside, relativePath } from '../../base/files/disk.ts';
import type { Settings } from '../../base/options/settings.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Content } from '../content.ts';
import { pageExtension, slugify } from '../page-address.ts';

export const attachmentFolder = '_files';
/** Holds the images that pages show, under names that change with their content. */
export const imageFolder = '_images';

/** Whether a link may publish a file. Outside the content folder, only media and static files are taken. */
export function isAttachable({ settings, tool }: Content, file: string): boolean {
  const isMedia = /^(image|video|audio)\//.test(lookup(file) ?? '') && !file.endsWith('.ts');
  const isIn = (folders: string[]): boolean => folders.some((folder) => isInside(folder, file));
  const isAllowed =
    isIn([settings.content, ...tool.staticFolders]) || (isMedia && isIn(tool.folders));
  return isAllowed && !pageExtension.test(file);
}

/** The URL at which a file is published. Only a file that `reporter` is told of is copied there. */
export function attachmentUrl({ root, base }: Settings, file: string, reporter?: Reporter): string {
  const folder = createHash('sha256').update(relativePath(root, file)).digest('hex').slice(0, 8);
  const published = `${attachmentFolder}/${folder}/${slugify(path.basename(file))}`;
  reporter?.attach(published, file);
  return base + encodeURI(published);
}
