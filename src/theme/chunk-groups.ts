import { packagePath } from '../base/package-paths.ts';

function group(
  name: string,
  priority: number,
  files: string[],
): { name: string; priority: number; test: (id: string) => boolean } {
  const ids = new Set(files.map(packagePath));
  return {
    name,
    priority,
    test: (id) => ids.has(id) || (name === 'shared' && id.includes('preload-helper')),
  };
}

/**
 * Modules that are loaded together compress better together. A group takes in what its files
 * import, so it must list none that acts on import.
 */
export const chunkGroups = [
  group('shared', 2, [
    'src/base/ui/announce.client.ts',
    'src/base/ui/pending.client.ts',
    'src/base/ui/storage.client.ts',
    'src/base/ui/theme-change.client.ts',
    'src/base/ui/theme-script.ts',
  ]),
  group('demos', 1, [
    'components/auto-start.ts',
    'components/modal-dialog/modal-dialog.ts',
    'components/popover/popover.ts',
    'components/tabs/tabs.ts',
    'src/tags/code-tabs/hold-in-place.client.ts',
    'src/tags/code-tabs/tab-choice.client.ts',
    'src/tags/demo/bare/bare-config.ts',
    'src/tags/demo/demo.client.ts',
    'src/tags/demo/hold-submits.client.ts',
    'src/tags/demo/view.client.ts',
  ]),
];
