import { ownEntry, type BrowserEntry } from '../../base/modules/browser-entry.ts';
import type { Framework } from '../../frameworks/framework.ts';
import type { Page, TagUse } from '../../pages/page-model.ts';
import { awaitChoice } from '../../tags/code-tabs/await-choice.ts';
import type { LoadedTag } from '../../tags/rendering.ts';
import type { Tag } from '../../tags/tag.ts';

export interface ReferenceData {
  /** The labels of the frameworks that the page has tables for, in the order of their code tabs. */
  frameworks: string[];
}

const followingChoice = [awaitChoice, ownEntry('src/theme/parts/reference.client.ts')];

/** The uses of the tags that make reference tables, each with its tag. */
const tablesAmong = <Use extends TagUse>(uses: Use[], tags: Tag[]): Array<[Use, Tag]> =>
  uses.flatMap((use) => {
    const tag = tags.find(({ name }) => name === use.name);
    return tag?.referenceFor ? [[use, tag]] : [];
  });

/** Nothing, for a page with no reference tables. */
export function referenceData(
  uses: LoadedTag[],
  { tags, frameworks }: { tags: Tag[]; frameworks: Framework[] },
): ReferenceData | undefined {
  const tables = tablesAmong(uses, tags);
  if (tables.length === 0) return undefined;
  const used = tables.map(([{ data }, tag]) => data && tag.referenceFor!(data));
  return { frameworks: frameworks.map(({ label }) => label).filter((one) => used.includes(one)) };
}

export const referenceResources = (reference: ReferenceData | undefined): BrowserEntry[] =>
  reference && reference.frameworks.length > 1 ? followingChoice : [];

/** What those may need. Tables are read after bundling, so only their number is known. */
export const entriesOfReferences = (pages: Page[], tags: Tag[]): BrowserEntry[] =>
  pages.some(({ source }) => tablesAmong(source?.tags ?? [], tags).length > 1)
    ? followingChoice
    : [];
