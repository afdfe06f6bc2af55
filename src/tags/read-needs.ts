import type { ExpectedRequest } from '../api/api-model.ts';
import {
  collectFault,
  locateFaults,
  type AuthorError,
  type Place,
} from '../base/errors/author-error.ts';
import type { KeyboardTable } from '../base/manifest/keyboard-model.ts';
import type { Reporter } from '../base/reporter.ts';
import type { Framework } from '../frameworks/framework.ts';
import type { Content } from '../pages/content.ts';
import type { TagSections } from '../pages/markdown/sections-plugin.ts';
import type { Page } from '../pages/page-model.ts';
import type { Example } from './demo/example-model.ts';
import { nameDemos } from './demo/from/name-demos.ts';
import {
  examplesFolderOf,
  readDemo,
  readExample,
  type ExampleContext,
} from './demo/read-example.ts';
import type { ExampleRequest, Tag } from './tag.ts';

/** What the tags of one page need, read from the files beside it. */
export interface PageNeeds {
  examples: Example[];
  keyboard?: KeyboardTable | undefined;
  apiSources: ExpectedRequest[];
  sections: TagSections[];
  faults: AuthorError[];
}

type PlacedRequest = ExampleRequest & { place: Place };

function readExamples(
  requests: PlacedRequest[],
  context: ExampleContext,
  faults: AuthorError[],
): Example[] {
  if (requests.length === 0) return [];
  const demos = requests.flatMap((request) => ('demo' in request ? request.demo : []));
  const names = nameDemos(demos, examplesFolderOf(context.page));
  const read = (name: string): Example => {
    const demo = demos.find(({ key }) => names.get(key) === name);
    return demo ? readDemo(name, demo, context) : readExample(name, context, [...names.values()]);
  };

  const examples = new Map<string, Example>();
  for (const request of requests) {
    const name = 'demo' in request ? names.get(request.demo.key)! : request.name;
    collectFault(faults, () =>
      locateFaults(request.place, () => {
        const example = examples.get(name) ?? read(name);
        examples.set(name, request.adapt?.(example) ?? example);
      }),
    );
  }
  return [...examples.values()];
}

export function readNeeds(
  content: Content,
  page: Page,
  { tags, frameworks, reporter }: { tags: Tag[]; frameworks: Framework[]; reporter: Reporter },
): PageNeeds {
  const needs: PageNeeds = { examples: [], apiSources: [], sections: [], faults: [] };
  const requests: PlacedRequest[] = [];
  const context = { settings: content.settings, page, frameworks };

  for (const use of page.source?.tags ?? []) {
    const { file: importer, name: file } = page.source!;
    const place = { file, line: use.line };
    const tag = tags.find(({ name }) => name === use.name)!;
    const own =
      collectFault(needs.faults, () => locateFaults(place, () => tag.needs?.(use, context))) ?? {};
    needs.keyboard ??= own.keyboard;
    needs.faults.push(...(own.faults ?? []));
    needs.apiSources.push(...(own.apiSources ?? []).map((source) => ({ ...source, importer })));
    if (own.sections) needs.sections.push({ use, headings: own.sections });
    for (const { message } of own.warnings ?? []) reporter.warn(message);
    requests.push(...(own.examples ?? []).map((request) => ({ place, ...request })));
  }
  const examples = readExamples(requests, { content, page, frameworks, reporter }, needs.faults);
  return { ...needs, examples };
}
