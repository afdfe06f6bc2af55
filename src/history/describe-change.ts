import { nounsOf } from '../api/member-nouns.ts';
import { inlineCode, plain, sayMarkdown } from '../base/markdown-text.ts';
import type { Words } from '../base/words/word-model.ts';
import { collapseSpaces } from '../pages/markdown/parse.ts';
import type { Change, Subject } from './change-model.ts';

/** Each is Markdown. */
export interface DescribedChange {
  name: string;
  /** Such as "Prop of Button". A whole component has none. */
  context: string;
  sentence: string;
  isBreaking: boolean;
}

const sentences = {
  added: 'changeAdded',
  addedRequired: 'changeAddedRequired',
  removed: 'changeRemoved',
  deprecated: 'deprecatedSentence',
  undeprecated: 'changeUndeprecated',
  required: 'changeRequired',
  optional: 'changeOptional',
  readOnly: 'changeReadOnly',
  writable: 'changeWritable',
  reworded: 'changeReworded',
  narrowed: 'changeNarrowed',
  widened: 'changeWidened',
  retyped: 'changeRetyped',
  default: 'changeDefault',
  value: 'changeValue',
  elements: 'changeElements',
} as const;

function contextOf(subject: Subject, words: Words): string {
  if (subject.kind === 'component') return '';
  if (subject.kind === 'token') return sayMarkdown(words, 'token');
  if (subject.kind === 'type') {
    const rows = subject.users.map(({ component, name }) => plain(`${component}.${name}`));
    const shown =
      rows.length > 3
        ? [...rows.slice(0, 2), sayMarkdown(words, 'moreRows', { count: rows.length - 2 })]
        : rows;
    return sayMarkdown(words, 'typeIn', { rows: shown });
  }
  const name = plain(subject.component);
  if (subject.kind === 'key') return sayMarkdown(words, 'keyOf', { name });
  return sayMarkdown(words, `${nounsOf(subject.componentKind, subject.list)[0]}Of`, { name });
}

function sentenceOf(change: Change, words: Words): string {
  if ('from' in change) {
    const shown = (text: string): string =>
      inlineCode(collapseSpaces(text)) || sayMarkdown(words, 'changeNone');
    return sayMarkdown(words, sentences[change.what], {
      from: shown(change.from),
      to: shown(change.to),
    });
  }
  const note = 'note' in change && change.note;
  return [sayMarkdown(words, sentences[change.what]), note].filter(Boolean).join(' ');
}

export function describeChange(change: Change, words: Words): DescribedChange {
  const { subject, isBreaking } = change;
  const name = subject.kind === 'component' ? subject.component : subject.name;
  return {
    name: inlineCode(name) || sayMarkdown(words, 'defaultSlot'),
    context: contextOf(subject, words),
    sentence: sentenceOf(change, words),
    isBreaking,
  };
}

/** One item of a Markdown list. */
export const changeLine = ({ name, context, sentence }: DescribedChange): string =>
  `- ${name}${context && ` (${context})`}: ${sentence}`;
