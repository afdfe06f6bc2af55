import type { Settings } from '../base/options/settings.ts';
import { packagePath } from '../base/package-paths.ts';

interface ChunkGroup {
  name: string;
  priority: number;
  test(id: string): boolean;
}

function group(name: string, priority: number, files: string[]): ChunkGroup {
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
export const chunkGroups = ({ options }: Settings): ChunkGroup[] => [
  group('shared', 2, [
    'src/base/ui/announce.client.ts',
    'src/base/ui/pending.client.ts',
    'src/base/ui/storage.client.ts',
    'src/base/ui/theme-change.client.ts',
    'src/base/ui/theme-script.ts',
  ]),
  group('demos', 1, [
    'components/auto-start.ts',
    // Unless demos may use these, they wait until the menu or search is opened.
    ...(options.examples.vitrine
      ? ['components/modal-dialog/modal-dialog.ts', 'components/popover/popover.ts']
      : []),
    'components/tabs/tabs.ts',
    'src/tags/code-tabs/hold-in-place.client.ts',
    'src/tags/code-tabs/tab-choice.client.ts',
    'src/tags/demo/bare/bare-config.ts',
    'src/tags/demo/demo.client.ts',
    'src/tags/demo/hold-submits.client.ts',
    'src/tags/demo/view.client.ts',
  ]),
];
