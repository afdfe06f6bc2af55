import { distance } from 'fastest-levenshtein';
import ts from '#typescript';
import { AuthorError, describePlace, type Place } from '../../base/errors/author-error.ts';
import { keyOf, nouns, type Docs, type Entry, type TaggedList } from './entry.ts';
import { parseTag, readProse } from './parse-tag.ts';

/** All but `@cssclass` are those of the Custom Elements Manifest analyser, or of JSDoc. */
const listsByTag = new Map<string, TaggedList>([
  ['cssclass', 'classes'],
  ['attr', 'attributes'],
  ['attribute', 'attributes'],
  ['fires', 'events'],
  ['event', 'events'],
  ['emits', 'events'],
  ['cssprop', 'cssVariables'],
  ['cssproperty', 'cssVariables'],
]);

/** A tag with those that belong to it, such as its own `@deprecated`. */
interface Block {
  tag: string;
  line: number;
  column: number;
  /** Where its `@` is in the comment. */
  start: number;
}

const listOf = (tag: string): TaggedList | undefined => listsByTag.get(tag.toLowerCase());

const withoutMargin = (text: string): string =>
  text.replace(/\n[ \t]*(\*(?!\S)|\*(?=@))? ?/g, '\n');

/** A tag after an entry belongs to it if it is on one of its lines, or is indented further. */
function blocksOf(comment: string): Block[] {
  const file = ts.createSourceFile('tags.ts', `${comment}\nlet x;`, ts.ScriptTarget.ESNext, true);
  const tags = file.statements[0]!.getChildren().flatMap((one) =>
    ts.isJSDoc(one) ? (one.tags ?? []) : [],
  );
  const blocks: Block[] = [];
  for (const { tagName } of tags) {
    const start = tagName.pos - 1;
    const { line, character: column } = file.getLineAndCharacterOfPosition(start);
    const last = blocks.at(-1);
    const startsLine = /^[\s*]*$/.test(comment.slice(start - column, start));
    const isPart = last && listOf(last.tag) && (!startsLine || column > last.column + 1);
    if (!isPart || listOf(tagName.text)) blocks.push({ tag: tagName.text, line, column, start });
  }
  return blocks;
}

/** A misspelt tag would otherwise lose its row without a word. */
function rejectNearMiss(tag: string, text: string, place: Place): void {
  const namesCssClass =
    tag === 'class' && /^\s*(\.[\w-]+|[a-z]\w*-[\w-]+|[a-z]\w* -)(\s|$)/.test(text);
  const isNear = (known: string): boolean => distance(known, tag.toLowerCase()) === 1;
  const meant = namesCssClass ? 'cssclass' : [...listsByTag.keys()].find(isNear);
  if (!meant) return;
  throw new AuthorError(
    `@${tag} does not document a ${nouns[listsByTag.get(meant)!]}.`.replace(/ a(?= [ae])/, ' an'),
    `Write @${meant}.`,
    place,
  );
}

/** Reads one doc comment, with its delimiters, which starts at `place`. */
export function readComment(
  comment: string,
  { file, line = 1 }: Place,
): Docs & { isHidden: boolean } {
  const blocks = blocksOf(comment);
  const end = comment.replace(/\*+\/$/, '').length;
  const entries: Entry[] = [];
  const prose = [withoutMargin(comment.slice('/**'.length, blocks[0]?.start ?? end))];
  blocks.forEach(({ tag, start, ...block }, index) => {
    const text = withoutMargin(
      comment.slice(start + 1 + tag.length, blocks[index + 1]?.start ?? end),
    );
    const place = { file, line: line + block.line };
    const list = listOf(tag);
    if (list) return void entries.push(parseTag(list, tag, text, place));
    rejectNearMiss(tag, text, place);
    prose.push(`@${tag}${text}`);
  });
  const { description, deprecated, hidden } = readProse(prose.map((one) => one.trim()).join('\n'));
  return { description, deprecated, entries, isHidden: hidden };
}

export function rejectRepeats(entries: Entry[]): void {
  const seen = new Map<string, Entry>();
  for (const entry of entries) {
    const { list, member, place } = entry;
    const first = seen.get(keyOf(list, member.name));
    if (first) {
      throw new AuthorError(
        `The ${nouns[list]} "${member.name}" is already documented at ${describePlace(first.place)}.`,
        'Document it in one place.',
        place,
      );
    }
    seen.set(keyOf(list, member.name), entry);
  }
}
