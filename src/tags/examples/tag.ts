import { plain } from '../../base/markdown-text.ts';
import { ownEntry } from '../../base/modules/browser-entry.ts';
import { packagePath } from '../../base/package-paths.ts';
import { say } from '../../base/words/say.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import { blockData, writeOutBlock, type BlockData } from '../demo/demo-data.ts';
import { placed } from '../demo/example-model.ts';
import { findDemos } from '../demo/from/find-demos.ts';
import type { Tag } from '../tag.ts';

interface Attributes {
  from: string;
  frame?: unknown;
  height?: string;
  edit?: unknown;
}

export interface Gallery {
  depth: number;
  sections: Array<{ description: string; descriptionHtml: string; block: BlockData }>;
  /** What is said of each story file that cannot be read. */
  missing: string[];
}

export const examples: Tag<Attributes, Gallery> = {
  name: 'Examples',
  component: packagePath('src/tags/examples/Examples.astro'),
  required: ['from'],
  optional: ['frame', 'height', 'edit'],
  script: () => ownEntry('src/tags/demo/examples.client.ts'),
  needs({ attributes }, context) {
    const { demos, unreadable } = findDemos(attributes.from, context);
    return {
      examples: demos.map((demo) => ({
        demo,
        adapt: (read) => placed(read, attributes.frame, context.settings),
      })),
      ...(demos.length > 0 && { sections: demos.map(({ title }) => title) }),
      warnings: unreadable,
    };
  },
  async load(attributes, context, line) {
    const { demos, unreadable } = findDemos(attributes.from, context);
    const sections: Gallery['sections'] = [];
    for (const { key, title, description = '' } of demos) {
      const shown = { ...context.examples.find((one) => one.key === key)!, title };
      const block = await blockData(shown, shown.versions, attributes, context);
      sections.push({ description, descriptionHtml: renderComment(description), block });
    }
    return {
      depth: context.page.source!.tags.find((use) => use.line === line)!.depth,
      sections,
      missing: unreadable.map(({ place }) =>
        say(context.settings.words, 'storiesNotShown', { file: place!.file }),
      ),
    };
  },
  twin: (_, { depth, sections, missing }, words) => [
    ...sections.flatMap(({ description, block }) => [
      `${'#'.repeat(depth)} ${plain(block.title)}`,
      description,
      ...writeOutBlock(block, words),
    ]),
    ...missing.map(plain),
  ],
};
