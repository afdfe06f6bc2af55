import type { Api } from '../../api/api-model.ts';
import { packagePath } from '../../base/package-paths.ts';
import { inlineCode, table } from '../../pages/markdown/markdown-text.ts';
import { renderComment } from '../../pages/markdown/render-comment.ts';
import type { Tag } from '../tag.ts';
import { deprecation, sectionsOf, type Row, type Section } from './sections.ts';
import { words } from './words.ts';

export interface Reference {
  name: string;
  isElement: boolean;
  sections: Section[];
  note: string;
  noteHtml: string;
}

function describeRow({ description, deprecated, property, reflects }: Row): string {
  const reflected = reflects ? ` (${words.reflects.toLowerCase()})` : '';
  return [
    description,
    deprecated !== undefined && `**${words.deprecated}.** ${deprecated}`,
    property && `${words.property}: ${inlineCode(property)}${reflected}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function nameRow({ name, required, isReadonly }: Row): string {
  const marks = [required && words.required, isReadonly && words.readonly];
  return [
    inlineCode(name) || words.defaultSlot,
    ...marks.flatMap((mark) => (mark ? `(${mark.toLowerCase()})` : [])),
  ].join(' ');
}

function writeOut({ noun, hasTypes, hasDefaults, rows }: Section, isPlain: boolean): string {
  const shown = (cells: string[]): string[] =>
    cells.filter((_, column) => [true, hasTypes, hasDefaults, true][column]);
  return table(
    shown([isPlain ? words.name : noun, words.type, words.default, words.description]),
    rows.map((row) =>
      shown([nameRow(row), inlineCode(row.type), inlineCode(row.defaultValue), describeRow(row)]),
    ),
  );
}

function noteOn({ name, kind, deprecated, inherited }: Api, sections: Section[]): string {
  const isBare = kind === 'element' && sections.length === 0;
  return [
    deprecated !== undefined && deprecation(deprecated),
    isBare && words.noMembers(name),
    inherited,
  ]
    .filter(Boolean)
    .join('\n\n');
}

export const propTable: Tag<{ from: string; name: string; omit?: string }, Reference> = {
  name: 'PropTable',
  component: packagePath('src/tags/prop-table/PropTable.astro'),
  required: ['from', 'name'],
  optional: ['omit'],
  needs: ({ attributes }) => ({ apiSources: [attributes.from] }),
  async load({ from, name, omit }, { page, readApi }, line) {
    const api = await readApi({ from, name, omit });
    // Two tables of one name, from two packages, must not share ids.
    const position = page
      .source!.tags.filter((tag) => tag.name === 'PropTable' && tag.attributes.name === name)
      .findIndex((tag) => tag.line === line);
    const sections = sectionsOf(api, position > 0 ? `${name}-${position + 1}` : name);
    const note = noteOn(api, sections);
    const isElement = api.kind === 'element';
    return {
      name: isElement ? api.name : name,
      isElement,
      sections,
      note,
      noteHtml: renderComment(note),
    };
  },
  twin: (_, { isElement, sections, note }) => [
    ...sections.map((section) => writeOut(section, sections.length === 1 && !isElement)),
    note,
  ],
};
