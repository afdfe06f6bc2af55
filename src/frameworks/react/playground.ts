import MagicString from 'magic-string';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { PlaygroundSupport } from '../playground-support.ts';
import { findReactTags } from './find-tags.ts';
import { mountEntry } from './read-version.ts';

export const playground: PlaygroundSupport = {
  client: packagePath('src/frameworks/react/playground.client.ts'),

  adapt({ code: written, name, file, wrapper, exportName = 'default' }, names) {
    const code = new MagicString(written);
    findReactTags(written, names, name).forEach(({ end, text, given }, index) => {
      // Content between the tags would win over a `children` prop.
      const children =
        text && given.children ? ` children={${JSON.stringify(given.children)}}` : '';
      if (text && children) code.remove(text.start, text.end);
      code.appendLeft(end, `${children} {...playgroundProps[${index}]} `);
    });
    code.append('\nexport const playgroundProps = [];');

    const copy = {
      id: `${moduleIdOf(file)}${exportName === 'default' ? '' : `.${exportName}`}.playground.tsx`,
      code: code.toString(),
      isImported: true,
    };
    return { entries: [copy], mount: mountEntry(copy.id, wrapper, exportName) };
  },

  given: ({ code, name }, { names }) => findReactTags(code, names, name).map(({ given }) => given),

  plan: ({ code, name }, _, { names }) => ({
    plan: findReactTags(code, names, name),
    unsupported: [],
  }),
};
