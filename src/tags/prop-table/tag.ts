import path from 'node:path';
import type { Api } from '../../api/api-model.ts';
import { mayShareRows } from '../../api/shown-lists.ts';
import { fenced, inlineCode, sayMarkdown, table } from '../../base/markdown-text.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Words } from '../../base/words/word-model.ts';
import { recordApi } from '../../history/record-api.ts';
import { componentReleases } from '../../history/releases-of.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import { releaseNotes } from '../release-notes.ts';
import type { Tag } from '../tag.ts';
import { openedTypes, type Opened } from './definitions.ts';
import { noteOn } from './notes.ts';
import { sectionsOf, type Row, type Section } from './sections.ts';
import { frameworkOfTable } from './table-framework.ts';

export interface Reference {
  name: string;
  isElement: boolean;
  /** The label of the framework that it is for, or `all`. Empty where that is not known. */
  framework: string;
  sections: Section[];
  /** By the id of a row. */
  opened: Record<string, Opened>;
  /** The named types that the rows open, as TypeScript. */
  declarations: string;
  note: string;
  noteHtml: string;
}

function describeRow(row: Row, words: Words): string {
  const { description, property, reflects } = row;
  const propertyNote = reflects ? 'twinSetsReflectedProperty' : 'twinSetsProperty';
  return [
    description,
    ...releaseNotes(row, words),
    property && sayMarkdown(words, propertyNote, { name: inlineCode(property) }),
  ]
    .filter(Boolean)
    .join(' ');
}

function nameRow(row: Row, words: Words): string {
  let name = inlineCode(row.name) || sayMarkdown(words, 'defaultSlot');
  if (row.required) name = sayMarkdown(words, 'requiredName', { name });
  return row.isReadonly ? sayMarkdown(words, 'readOnlyName', { name }) : name;
}

function writeOut(
  { noun, hasTypes, hasDefaults, rows }: Section,
  isPlain: boolean,
  words: Words,
): string {
  const shown = (cells: string[]): string[] =>
    cells.filter((_, column) => [true, hasTypes, hasDefaults, true][column]);
  const headings = [
    isPlain ? 'nameColumn' : noun,
    'typeColumn',
    'defaultColumn',
    'descriptionColumn',
  ] as const;
  return table(
    shown(headings.map((key) => sayMarkdown(words, key))),
    rows.map((row) =>
      shown([
        nameRow(row, words),
        inlineCode(row.type),
        inlineCode(row.defaultValue),
        describeRow(row, words),
      ]),
    ),
  );
}

const shownName = (api: Api, asked: string): string => (api.kind === 'element' ? api.name : asked);

export const propTable: Tag<
  { from: string; name: string; omit?: string; show?: string; framework?: string },
  Reference
> = {
  name: 'PropTable',
  component: packagePath('src/tags/prop-table/PropTable.astro'),
  required: ['from', 'name'],
  optional: ['omit', 'show', 'framework'],
  needs: ({ attributes: { from, name, omit, show } }) => ({
    apiSources: [{ from, name, omit, show }],
  }),
  async load({ from, name, omit, show, framework: asked }, context, line) {
    const { page, readApi, history, frameworks, settings } = context;
    const { words } = settings;
    const api = await readApi({ from, name, omit, show });
    // Two tables of one name, from two packages, must not share ids.
    const position = page
      .source!.tags.filter((tag) => tag.name === 'PropTable' && tag.attributes.name === name)
      .filter((tag) => mayShareRows(tag.attributes, { from, show }))
      .findIndex((tag) => tag.line === line);
    const isElement = api.kind === 'element';
    const releases = componentReleases(
      history.records,
      recordApi(api, shownName(api, name), page.path),
    );
    const idPrefix = position > 0 ? `${name}-${position + 1}` : name;
    const sections = sectionsOf(api, idPrefix, words, releases.ofMember);
    const note = noteOn(words, api, sections.length > 0, releases);
    return {
      name: shownName(api, name),
      isElement,
      framework: frameworkOfTable(api, asked, frameworks),
      sections,
      ...openedTypes(
        sections.flatMap(({ rows }) => rows),
        api.namedTypes,
      ),
      note,
      noteHtml: renderComment(note),
    };
  },
  async record({ from, name, omit, show }, { page, readApi }) {
    const api = await readApi({ from, name, omit, show });
    const source = from.startsWith('.') ? path.resolve(page.source!.file, '..', from) : from;
    return { component: { ...recordApi(api, shownName(api, name), page.path), source } };
  },
  referenceFor: ({ framework }) => framework,
  twin: (_, { isElement, sections, declarations, note }, words) => [
    ...sections.map((section) => writeOut(section, sections.length === 1 && !isElement, words)),
    note,
    ...(declarations ? [fenced(declarations, 'ts')] : []),
  ],
};
