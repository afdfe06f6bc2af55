import { basename } from 'node:path';
import type { AssetsOf } from '../../base/modules/browser-entry.ts';
import type { HeadLinks } from '../../base/modules/resources.ts';
import { pageUrl } from '../../base/options/settings.ts';
import type { Version } from '../../frameworks/version.ts';
import { renderCodeBlock } from '../../pages/code/code-block.ts';
import { fenced, inlineCode, plain } from '../../pages/markdown/markdown-text.ts';
import type { ServedModule } from '../rendering.ts';
import type { LoadContext } from '../tag.ts';
import type { BareConfig } from './bare/bare-config.ts';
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
  wrapper: { name: string; html: string } | undefined;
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
  isBad: boolean;
  excusedRules: string[];
  code: string;
  securityPolicy: string | undefined;
  links: HeadLinks;
  config: BareConfig;
  demo: DemoData;
}

export function demoData(versions: Version[], assetsOf: AssetsOf): DemoData {
  const { framework, markup, serverModule: moduleId, name } = versions[0]!;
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
    served: moduleId ? { framework, moduleId, name } : (markup?.served ?? ''),
    sources: withMarkup.map((version) => version.markup!.again),
  };
}

async function snippetOf(
  version: Example['versions'][number],
  { settings, assetsOf, cssOf, cache }: LoadContext,
): Promise<Snippet> {
  const { framework, label, language, code, path, mount, surroundings, wrapper } = version;
  return {
    language,
    code,
    html: await renderCodeBlock(code, { language }, cache),
    wrapper: wrapper && {
      name: basename(wrapper.name),
      html: await renderCodeBlock(wrapper.code, { language }, cache),
    },
    files: await Promise.all(
      (version.ownFiles ?? []).map(async ({ label, language, code }) => ({
        label,
        language,
        code,
        html: await renderCodeBlock(code, { language }, cache),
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
    snippets: await Promise.all(shown.map((version) => snippetOf(version, context))),
    // A page was given no styles for a demo that it was not known to hold.
    isFramed: !isInline || needsFrame(example, frame, context.settings),
    height,
  };
}

export const writeOutBlock = ({ flaw, snippets }: BlockData): string[] => [
  flaw ? `**Bad example.** ${plain(flaw)}` : '',
  ...snippets.flatMap(({ code, language, wrapper, files }) => [
    fenced(code, language),
    ...files.flatMap((file) => [inlineCode(file.label), fenced(file.code, file.language)]),
    wrapper ? `This code needs the providers in ${inlineCode(wrapper.name)} around it.` : '',
  ]),
];
