import MagicString from 'magic-string';
import { parseSvelte, spanOf } from '../../base/modules/parse-svelte.ts';
import { packagePath } from '../../base/package-paths.ts';
import { copyEntries } from '../component-entries.ts';
import type { PlaygroundSupport } from '../playground-support.ts';
import { tagPlayground } from '../template-tag.ts';
import { findSvelteTags } from './find-tags.ts';
import { client } from './read-version.ts';

export const playground: PlaygroundSupport = {
  client: packagePath('src/frameworks/svelte/playground.client.ts'),
  ...tagPlayground(findSvelteTags),

  adapt(version, names, { root }) {
    const code = new MagicString(version.code);
    findSvelteTags(version, names, root).forEach(({ end, text }, index) => {
      const changes = `playgroundChanges[${index}]`;
      code.appendLeft(end, ` {...${changes}?.props} `);
      if (!text) return;
      code.appendLeft(text.start, `{#if ${changes}?.text === undefined}`);
      code.appendLeft(text.end, `{:else}{${changes}.text}{/if}`);
    });
    const declaration = '\nexport const playgroundChanges = [];\n';
    const { module, instance } = parseSvelte(version.code, version.name, root);
    // Svelte takes the language of the whole file from its first script.
    if (module) code.appendLeft(spanOf(module.content).end, declaration);
    else code.appendLeft(instance?.end ?? 0, `<script module>${declaration}</script>`);
    return copyEntries(version, code.toString(), client);
  },
};
