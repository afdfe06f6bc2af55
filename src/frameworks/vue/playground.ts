import MagicString from 'magic-string';
import { packagePath } from '../../base/package-paths.ts';
import { copyEntries } from '../component-entries.ts';
import type { PlaygroundSupport } from '../playground-support.ts';
import { tagPlayground } from '../template-tag.ts';
import { findVueTags } from './find-tags.ts';
import { client } from './read-version.ts';

export const playground: PlaygroundSupport = {
  client: packagePath('src/frameworks/vue/playground.client.ts'),
  ...tagPlayground(findVueTags),

  adapt(version, names, { root }) {
    const code = new MagicString(version.code);
    findVueTags(version, names, root).forEach(({ end, text }, index) => {
      const changes = `$playground[${index}]`;
      // The example may have a `v-bind` already. A modifier, which is ignored, lets this follow it.
      code.appendLeft(end, ` v-bind.playground="${changes}?.props" `);
      if (!text) return;
      code.appendLeft(text.start, `<template v-if="${changes}?.text === undefined">`);
      code.appendLeft(
        text.end,
        `</template><template v-else-if="${changes}.text">{{ ${changes}.text }}</template>`,
      );
    });
    return copyEntries(version, code.toString(), client);
  },
};
