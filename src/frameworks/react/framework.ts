import { packagePath } from '../../base/package-paths.ts';
import { editableImports } from '../editable-imports.ts';
import type { Framework } from '../framework.ts';
import { listDemos } from './exports/list-demos.ts';
import { parseModule } from './exports/source-module.ts';
import { playground } from './playground.ts';
import { checkWrapper, packages, readVersion } from './read-version.ts';
import { aboutStories, holdsStories, listStories, readStoryFile } from './stories/story-file.ts';

/** A pragma, or the `css` and `jsx` attributes, which need a library's own JSX compiler. */
const needsOwnJsx = /@jsx(ImportSource|Runtime)?\s|\scss=[{"]|<style\s+jsx/;

export const react: Framework = {
  name: 'react',
  label: 'React',
  extensions: ['.tsx', '.jsx'],
  language: 'tsx',
  packages,
  read: readVersion,
  server: packagePath('src/frameworks/react/server.ts'),
  integration: async () => (await import('@astrojs/react')).default(),
  wrapper: { extensions: ['.tsx', '.jsx', '.ts', '.js'], check: checkWrapper },
  exports: {
    holdsStories,
    about: (file) => (holdsStories(file) ? aboutStories(readStoryFile(file)) : undefined),
    list: (file) =>
      holdsStories(file)
        ? listStories(readStoryFile(file))
        : listDemos(parseModule(file.code, file.name)),
  },
  playground,
  edit: {
    compiler: packagePath('src/frameworks/react/compile.client.ts'),
    runner: packagePath('src/frameworks/react/run.client.ts'),
    provided: ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'vitrine/react'],
    surroundings({ code, story }) {
      // The editor's frame has nothing of a story's preview.
      const imports =
        !story && !needsOwnJsx.test(code) && editableImports(code, ['typescript', 'jsx']);
      return imports ? { imports, attributes: {} } : undefined;
    },
  },
};
