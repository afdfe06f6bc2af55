import { mayShareRows } from '../../api/shown-lists.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Words } from '../../base/words/word-model.ts';
import { inlineCode, sayMarkdown, table } from '../../pages/markdown/markdown-text.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { Tag } from '../tag.ts';
import { noteOn } from './notes.ts';
import { sectionsOf, type Row, type Section } from './sections.ts';

export interface Reference {
  name: string;
  isElement: boolean;
  sections: Section[];
  note: string;
  noteHtml: string;
}

function describeRow({ description, deprecated, property, reflects }: Row, words: Words): string {
  const propertyNote = reflects ? 'twinSetsReflectedProperty' : 'twinSetsProperty';
  return [
    description,
    deprecated !== undefined && `**${sayMarkdown(words, 'deprecatedSentence')}** ${deprecated}`,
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

export const propTable: Tag<
  { from: string; name: string; omit?: string; show?: string },
  Reference
> = {
  name: 'PropTable',
  component: packagePath('src/tags/prop-table/PropTable.astro'),
  required: ['from', 'name'],
  optional: ['omit', 'show'],
  needs: ({ attributes }) => ({ apiSources: [attributes.from] }),
  async load({ from, name, omit, show }, { page, readApi, settings: { words } }, line) {
    const api = await readApi({ from, name, omit, show });
    // Two tables of one name, from two packages, must not share ids.
    const position = page
      .source!.tags.filter((tag) => tag.name === 'PropTable' && tag.attributes.name === name)
      .filter((tag) => mayShareRows(tag.attributes, { from, show }))
      .findIndex((tag) => tag.line === line);
    const sections = sectionsOf(api, position > 0 ? `${name}-${position + 1}` : name, words);
    const note = noteOn(words, api, sections.length > 0);
    const isElement = api.kind === 'element';
    return {
      name: isElement ? api.name : name,
      isElement,
      sections,
      note,
      noteHtml: renderComment(note),
    };
  },
  twin: (_, { isElement, sections, note }, words) => [
    ...sections.map((section) => writeOut(section, sections.length === 1 && !isElement, words)),
    note,
  ],
};
