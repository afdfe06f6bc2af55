import { basename } from 'node:path';
import { fenced, inlineCode, plain, sayMarkdown } from '../../base/markdown-text.ts';
import type { AssetsOf } from '../../base/modules/browser-entry.ts';
import type { HeadLinks } from '../../base/modules/resources.ts';
import { pageUrl } from '../../base/options/settings.ts';
import type { Words } from '../../base/words/word-model.ts';
import type { Version } from '../../frameworks/version.ts';
import { renderCodeBlock } from '../../pages/code/code-block.ts';
import type { ServedModule } from '../rendering.ts';
import type { LoadContext } from '../tag.ts';
import type { BareConfig } from './bare/bare-config.ts';
import { checkStory } from './check-story.ts';
import type { Choice } from './choice.ts';
import { findDarkTheme } from './dark/find-dark-theme.ts';
import type { DemoConfig } from './demo.client.ts';
import { entriesOfVersion, needsFrame, type Example } from './example-model.ts';
import type { OwnFile } from './from/own-files.ts';

/** A running example. Its first version is in the served HTML. */
export interface DemoData {
  versions: DemoConfig['versions'];
  framework: string;
  served: string | ServedModule;
  /** The markup that versions start again from. */
  sources: string[];
}

/** One of an example's code tabs. */
export interface Snippet extends Pick<Version, 'language' | 'code'> {
  html: string;
  /** What the snippet must be put inside. */
  wrappers: Array<{ name: string; html: string }>;
  /** Whether it is a story as that is written, for want of a snippet. */
  isSource: boolean;
  /** The demo's own files, which get tabs too. */
  files: Array<Omit<OwnFile, 'file'> & { html: string }>;
  choice: Choice;
}

/** An example with its tools and its code. */
export interface BlockData extends Pick<Example, 'name' | 'title' | 'flaw'> {
  base: string;
  demo: DemoData;
  snippets: Snippet[];
  isFramed: boolean;
  /** A fixed height for the frame, which then scrolls. */
  height: string | undefined;
}

/** One version of an example, on a page of its own. */
export interface BarePageData {
  lang: string;
  title: string;
  /** The title, with a warning if the example is a bad one. */
  tabTitle: string;
  excusedRules: string[];
  code: string;
  securityPolicy: string | undefined;
  links: HeadLinks;
  /** The author's own markup, for the end of the head and the start of the body. */
  head: string;
  body: string;
  config: BareConfig;
  demo: DemoData;
}

export function demoData(versions: Version[], assetsOf: AssetsOf): DemoData {
  const { framework, markup, serverModule: moduleId, name, story } = versions[0]!;
  const withMarkup = versions.filter((version) => version.markup);
  const configs = versions.map((version) => [
    version.framework,
    {
      scripts: version.entries.flatMap((entry) => assetsOf(entry).script ?? []),
      mount: version.mount && assetsOf(version.mount).script,
      source: withMarkup.indexOf(version),
    },
  ]);
  return {
    versions: Object.fromEntries(configs),
    framework,
    served: moduleId
      ? { framework, moduleId, name, isStory: Boolean(story) }
      : (markup?.served ?? ''),
    sources: withMarkup.map((version) => version.markup!.again),
  };
}

async function snippetOf(
  version: Example['versions'][number],
  isControlled: boolean,
  context: LoadContext,
): Promise<Snippet> {
  const { settings, assetsOf, cssOf, cache } = context;
  const { framework, label, language, path, mount, surroundings, wrapper, story } = version;
  // A playground runs the snippet itself.
  const isSource = Boolean(story) && !isControlled && !(await checkStory(version, context));
  const code = isSource ? story!.source : version.code;
  const highlight = (text: string, as = language): Promise<string> =>
    renderCodeBlock(text, { language: as }, cache, settings.words);
  const wrappers = [wrapper, story?.providers].filter((one) => one !== undefined);
  return {
    language,
    code,
    html: await highlight(code),
    isSource,
    wrappers: await Promise.all(
      wrappers.map(async (one) => ({ name: basename(one.name), html: await highlight(one.code) })),
    ),
    files: await Promise.all(
      (version.ownFiles ?? []).map(async ({ label, language, code }) => ({
        label,
        language,
        code,
        html: await highlight(code, language),
      })),
    ),
    choice: {
      framework,
      label,
      url: pageUrl(settings, path),
      mount: mount && assetsOf(mount).script,
      // The editor's frame links modules one by one, which it cannot do for a cycle.
      canEdit:
        Boolean(surroundings) &&
        !entriesOfVersion(version).some((entry) => assetsOf(entry).hasCycle),
      dark: await findDarkTheme(version, settings, cssOf),
    },
  };
}

export async function blockData(
  example: Example,
  versions: Example['versions'],
  { frame, height, edit }: { frame?: unknown; height?: string; edit?: unknown },
  context: LoadContext,
): Promise<BlockData> {
  const { name, title, flaw, isInline } = example;
  const isLocked = edit === false || edit === 'false';
  const shown = versions.map((one) => (isLocked ? { ...one, surroundings: undefined } : one));
  return {
    name,
    title,
    flaw,
    base: context.settings.base,
    demo: demoData(versions, context.assetsOf),
    snippets: await Promise.all(
      shown.map((version) => snippetOf(version, versions === example.controlled, context)),
    ),
    // A page was given no styles for a demo that it was not known to hold.
    isFramed: !isInline || needsFrame(example, frame, context.settings),
    height,
  };
}

export const writeOutBlock = ({ flaw, snippets }: BlockData, words: Words): string[] => [
  flaw ? `**${sayMarkdown(words, 'badExample')}** ${plain(flaw)}` : '',
  ...snippets.flatMap(({ code, language, wrappers, files, isSource }) => [
    isSource ? sayMarkdown(words, 'storySource') : '',
    fenced(code, language),
    ...files.flatMap((file) => [inlineCode(file.label), fenced(file.code, file.language)]),
    ...wrappers.map(({ name }) =>
      sayMarkdown(words, 'needsProvidersSentence', { file: inlineCode(name) }),
    ),
  ]),
];
