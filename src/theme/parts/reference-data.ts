import { ownEntry, type BrowserEntry } from '../../base/modules/browser-entry.ts';
import type { Framework } from '../../frameworks/framework.ts';
import type { Page } from '../../pages/page-model.ts';
import { awaitChoice } from '../../tags/code-tabs/await-choice.ts';
import type { LoadedTag } from '../../tags/rendering.ts';

export interface ReferenceData {
  /** The labels of the frameworks that the page has tables for, in the order of their code tabs. */
  frameworks: string[];
}

const followingChoice = [awaitChoice, ownEntry('src/theme/parts/reference.client.ts')];

/** Nothing, for a page with no reference tables. */
export function referenceData(
  tags: LoadedTag[],
  frameworks: Framework[],
): ReferenceData | undefined {
  if (!tags.some(({ name }) => name === 'PropTable' || name === 'TokenTable')) return undefined;
  const used = tags
    .filter(({ name }) => name === 'PropTable')
    .map(({ data }) => (data as { framework: string } | undefined)?.framework);
  return { frameworks: frameworks.map(({ label }) => label).filter((one) => used.includes(one)) };
}

export const referenceResources = (reference: ReferenceData | undefined): BrowserEntry[] =>
  reference && reference.frameworks.length > 1 ? followingChoice : [];

/** What those may need. Tables are read after bundling, so only their number is known. */
export const entriesOfReferences = (pages: Page[]): BrowserEntry[] =>
  pages.some(({ source }) => source?.tags.filter(({ name }) => name === 'PropTable')[1])
    ? followingChoice
    : [];
