import { AuthorError } from '../../base/errors/author-error.ts';
import type { BrowserEntry } from '../../base/modules/browser-entry.ts';
import { packagePath } from '../../base/package-paths.ts';
import { say } from '../../base/words/say.ts';
import type { Framework } from '../../frameworks/framework.ts';
import type { PlaygroundSupport } from '../../frameworks/playground-support.ts';
import type { Version } from '../../frameworks/version.ts';
import { blockData, writeOutBlock } from '../demo/demo-data.ts';
import { needsFrame, type Example } from '../demo/example-model.ts';
import type { NeedsContext, Tag } from '../tag.ts';
import { planControls } from './plan-controls.ts';
import type { PlaygroundData } from './playground-model.ts';

type Attributes = {
  from?: string;
  /** One component, or several parted by spaces. */
  name?: string;
  example?: string;
  props?: string;
  frame?: unknown;
  height?: string;
};

const defaultExample = 'playground';
const namesOf = ({ name = '' }: Attributes): string[] => name.split(/\s+/).filter(Boolean);

const supportOf = (version: Version, frameworks: Framework[]): PlaygroundSupport | undefined =>
  frameworks.find(({ name }) => name === version.framework)!.playground;

/** The versions that can follow controls, each changed to do so. */
function controlledVersions(
  example: Example,
  attributes: Attributes,
  { frameworks, settings }: NeedsContext,
): Version[] {
  const supported = example.versions.filter((version) => supportOf(version, frameworks));
  if (supported.length === 0) {
    const able = frameworks.filter(({ playground }) => playground);
    throw new AuthorError(
      `The example "${example.name}" has no version that a playground can control.`,
      `Add one in ${able.map(({ label }) => label).join(' or ')}.`,
    );
  }
  const needsTypes = supported.some((version) => !supportOf(version, frameworks)!.implied);
  const missing = ['from', 'name'].find(
    (key) => typeof attributes[key as 'from'] !== 'string' || !attributes[key as 'from'],
  );
  if (missing && (needsTypes || attributes.from || attributes.name)) {
    throw new AuthorError(
      `<Playground> needs a "${missing}".`,
      `Give it in quotes: <Playground ${missing}="…" />.`,
    );
  }
  const names = namesOf(attributes);
  return supported.map((version) => ({
    ...version,
    ...supportOf(version, frameworks)!.adapt?.(version, names, settings),
  }));
}

/** Starts the page's playgrounds, with the part that each framework brings. */
function script(frameworks: Framework[]): BrowserEntry {
  const clients = frameworks.filter(({ playground }) => playground);
  const own = packagePath('src/tags/playground/playground.client.ts');
  const lines = [
    `import { startPlaygrounds } from ${JSON.stringify(own)};`,
    ...clients.map(
      ({ playground }, at) => `import c${at} from ${JSON.stringify(playground!.client)};`,
    ),
    `startPlaygrounds({ ${clients.map(({ name }, at) => `${JSON.stringify(name)}: c${at}`)} });`,
  ];
  return { id: packagePath('src/tags/playground/playgrounds.js'), code: lines.join('\n') };
}

export const playground: Tag<Attributes, PlaygroundData> = {
  name: 'Playground',
  component: packagePath('src/tags/playground/Playground.astro'),
  optional: ['from', 'name', 'example', 'props', 'frame', 'height'],
  moreAttributes: (frameworks) => frameworks.flatMap((one) => one.playground?.attributes ?? []),
  script,

  needs({ attributes }, context) {
    const adapt = (example: Example): Example => ({
      ...example,
      // The author did not choose this name.
      ...(example.name === defaultExample && { title: say(context.settings.words, 'playground') }),
      controlled: controlledVersions(example, attributes, context),
      isInline: example.isInline || !needsFrame(example, attributes.frame, context.settings),
    });
    const name = attributes.example ?? defaultExample;
    return {
      examples: [{ name, adapt }],
      apiSources: attributes.from ? [{ from: attributes.from }] : [],
    };
  },

  async load(attributes, context) {
    const example = context.examples.find(
      ({ name }) => name === (attributes.example ?? defaultExample),
    )!;
    const versions = example.controlled!;
    const parts = versions.map((version) => ({
      version,
      support: supportOf(version, context.frameworks)!,
    }));
    const keyPrefix = example.name === defaultExample ? '' : `${example.name}.`;
    const request = { names: namesOf(attributes), attributes, keyPrefix };
    return {
      ...(await planControls(parts, request, context)),
      block: await blockData(example, versions, attributes, context),
    };
  },

  twin: (_, { block }, words) => writeOutBlock(block, words),
};
