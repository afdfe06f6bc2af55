import type { BrowserEntry } from '../../base/modules/browser-entry.ts';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Wrapper } from '../version.ts';

const quote = JSON.stringify;

interface Mounting {
  exportName?: string;
  wrapper?: Wrapper | undefined;
  /** The module exports its own `Wrapper`. A story is not written to be served, so it is not hydrated. */
  isStory?: boolean;
  /** The module is a playground's copy, and exports `playgroundProps`. */
  isControlled?: boolean;
}

/** A module that mounts an export of `moduleId`. Only such modules import React. */
export function mountEntry(
  moduleId: string,
  { exportName = 'default', wrapper, isStory, isControlled }: Mounting,
): BrowserEntry {
  const own = [isStory && 'Wrapper', isControlled && 'playgroundProps'].filter(Boolean);
  const parts = ['Example', ...own, wrapper && 'Wrapper', isStory && 'startsAfresh: true'];
  const lines = [
    `import { mounter } from ${quote(packagePath('src/frameworks/react/mount.client.ts'))};`,
    wrapper ? `import Wrapper from ${quote(moduleIdOf(wrapper.file))};` : '',
    `import { ${[`${exportName} as Example`, ...own]} } from ${quote(moduleId)};`,
    `export const mount = mounter({ ${parts.filter(Boolean)} });`,
  ];
  return { id: `${moduleId}.mount.js`, code: lines.join('\n') };
}
