import MagicString from 'magic-string';
import { AuthorError } from '../../base/errors/author-error.ts';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { PlaygroundSupport } from '../playground-support.ts';
import type { Runnable, Version } from '../version.ts';
import { findReactTags } from './find-tags.ts';
import { mountEntry } from './mount-entry.ts';
import { surroundedEntries } from './stories/story-entries.ts';

/** A copy of an example whose components take further props from `playgroundProps`. */
function controlledCode(written: string, names: string[], name: string): string {
  const code = new MagicString(written);
  findReactTags(written, names, name).forEach(({ end, text, given }, index) => {
    // Content between the tags would win over a `children` prop.
    const children = text && given.children ? ` children={${JSON.stringify(given.children)}}` : '';
    if (text && children) code.remove(text.start, text.end);
    code.appendLeft(end, `${children} {...playgroundProps[${index}]} `);
  });
  return code.append('\nexport const playgroundProps = [];').toString();
}

function adaptStory({ story, entries, name, exportName }: Version, names: string[]): Runnable {
  if (!story!.snippet) {
    throw new AuthorError(
      `The story ${exportName} in ${name} has no snippet, so a playground cannot control it.`,
      'Choose a story that uses only its args, or write an example beside the page.',
    );
  }
  const code = controlledCode(story!.snippet.code, names, name);
  const copy = surroundedEntries(entries[0]!.id, 'playground', code);
  return {
    entries: copy,
    mount: mountEntry(copy.at(-1)!.id, { isStory: true, isControlled: true }),
  };
}

export const playground: PlaygroundSupport = {
  client: packagePath('src/frameworks/react/playground.client.ts'),

  adapt(version, names) {
    if (version.story) return adaptStory(version, names);
    const { code, name, file, wrapper, exportName = 'default' } = version;
    const copy = {
      id: `${moduleIdOf(file)}${exportName === 'default' ? '' : `.${exportName}`}.playground.tsx`,
      code: controlledCode(code, names, name),
      isImported: true,
    };
    return {
      entries: [copy],
      mount: mountEntry(copy.id, { exportName, wrapper, isControlled: true }),
    };
  },

  given: ({ code, name }, { names }) => findReactTags(code, names, name).map(({ given }) => given),

  plan: ({ code, name }, _, { names }) => ({
    plan: findReactTags(code, names, name),
    unsupported: [],
  }),
};
