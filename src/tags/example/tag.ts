import { AuthorError } from '../../base/errors/author-error.ts';
import { ownEntry } from '../../base/modules/browser-entry.ts';
import { packagePath } from '../../base/package-paths.ts';
import { blockData, writeOutBlock, type BlockData } from '../demo/demo-data.ts';
import { placed, type Example } from '../demo/example-model.ts';
import { findDemo } from '../demo/from/find-demos.ts';
import type { ExampleRequest, NeedsContext, Tag } from '../tag.ts';

interface Attributes {
  name?: string;
  from?: string;
  title?: unknown;
  frame?: unknown;
  height?: string;
  edit?: unknown;
  bad?: unknown;
  excuse?: unknown;
}

function flawOf({ bad, excuse }: Attributes, computed: string[]): Partial<Example> {
  const isUnexplained = computed.includes('bad') || (bad && typeof bad !== 'string');
  if (isUnexplained || (excuse && !bad)) {
    throw new AuthorError(
      'A bad example must say what is wrong with it, and only a bad one can be excused from checks.',
      'Write, for example: <Example name="poor" bad="The field has no label." excuse="label" />',
    );
  }
  const excusedRules = typeof excuse === 'string' ? excuse.trim().split(/[\s,]+/) : [];
  return bad ? { flaw: String(bad), excusedRules } : {};
}

/** `name` is that of an example beside the page, or with `from`, that of an export. */
function requestOf(
  attributes: Attributes,
  context: NeedsContext,
  computed: string[] = [],
): ExampleRequest {
  const { from, name } = attributes;
  for (const key of ['from', 'name'] as const) {
    const isAbsent = !(key in attributes) && !computed.includes(key);
    if (isAbsent ? key === 'from' || from : typeof attributes[key] === 'string' && attributes[key])
      continue;
    throw new AuthorError(
      `<Example> needs a "${key}".`,
      `Give it in quotes: <Example ${key}="…" />.`,
    );
  }
  return from ? { demo: findDemo(from, name, context) } : { name: name! };
}

export const example: Tag<Attributes, BlockData> = {
  name: 'Example',
  component: packagePath('src/tags/example/Example.astro'),
  optional: ['name', 'from', 'title', 'frame', 'height', 'bad', 'excuse', 'edit'],
  script: () => ownEntry('src/tags/demo/examples.client.ts'),
  needs({ attributes, computed }, context) {
    const { title, frame } = attributes;
    const adapt = (read: Example): Example =>
      placed(
        { ...read, ...(typeof title === 'string' && { title }), ...flawOf(attributes, computed) },
        frame,
        context.settings,
      );
    return { examples: [{ ...requestOf(attributes, context, computed), adapt }] };
  },
  load(attributes, context) {
    const request = requestOf(attributes, context);
    const shown = context.examples.find(({ key, name }) =>
      'demo' in request ? key === request.demo.key : name === request.name,
    )!;
    return blockData(shown, shown.versions, attributes, context);
  },
  twin: (_, block, words) => writeOutBlock(block, words),
};
