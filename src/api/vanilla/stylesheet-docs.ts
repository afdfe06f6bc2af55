import type { ChildNode, Comment, Node, Rule } from 'postcss';
import { AuthorError, type Place } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import type { ApiRequest } from '../api-model.ts';
import { keyOf, type Docs, type Entry } from './entry.ts';
import { readComment, rejectRepeats } from './read-comment.ts';
import { namesInSelector } from './selector-names.ts';
import type { Stylesheet } from './stylesheets.ts';

/** One doc comment of a stylesheet. */
export interface StyleComment extends Docs {
  /** The classes of the rule that it describes, and of the rules around that. */
  context: string[];
}

type Subject = Pick<Entry, 'list'> & { name: string; defaultValue?: string };

const namesOf = ({ selector }: Rule, list: Entry['list']): string[] => [
  ...new Set(
    namesInSelector(selector).flatMap((one) =>
      one.list === list && !one.isCondition ? one.name : [],
    ),
  ),
];

const classesAround = (node: Node | undefined): string[] =>
  node
    ? [
        ...(node.type === 'rule' ? namesOf(node as Rule, 'classes') : []),
        ...classesAround(node.parent),
      ]
    : [];

/** A comment that a blank line follows is a heading, and one that ends a line is about that line. */
function describedBy(comment: Comment): ChildNode | undefined {
  const [before, after] = [comment.prev(), comment.next()];
  if (before?.type === 'decl' && !comment.raws.before?.includes('\n')) return before;
  return /\n\s*\n/.test(after?.raws.before ?? '') ? undefined : after;
}

/** What a rule adds to the names that are documented so far. */
function subjectsOfRule(rule: Rule, known: Set<string>, place: Place): Subject[] {
  for (const list of ['classes', 'attributes'] as const) {
    const fresh = namesOf(rule, list).filter((name) => !known.has(keyOf(list, name)));
    const isAmbiguous = rule.selectors.some(
      (selector) =>
        namesOf({ selector } as Rule, list).filter((one) => fresh.includes(one)).length > 1,
    );
    if (isAmbiguous) {
      throw new AuthorError(
        `This comment could describe any of these ${list}: ${fresh.join(', ')}.`,
        `Name the one that it is about, as in "@${list === 'classes' ? 'cssclass' : 'attr'} ${fresh.at(-1)} - …", or start the comment with /* if it is not documentation.`,
        place,
      );
    }
    if (fresh.length > 0) return fresh.map((name) => ({ list, name }));
  }
  return [];
}

function subjectsOf(node: ChildNode | undefined, known: Set<string>, place: Place): Subject[] {
  if (node?.type === 'rule') return subjectsOfRule(node, known, place);
  if (node?.type !== 'decl' || !node.prop.startsWith('--')) return [];
  const defaultValue = node.value.replace(/\s+/g, ' ').trim();
  const isKnown = known.has(keyOf('cssVariables', node.prop));
  return isKnown ? [] : [{ list: 'cssVariables', name: node.prop, defaultValue }];
}

/** Every doc comment, with its tags and with what it documents by standing before it. */
export function readStyleComments(sheets: Stylesheet[]): StyleComment[] {
  const comments: StyleComment[] = [];
  const known = new Set<string>();
  // An imported stylesheet is the earlier one, as it is in the cascade.
  for (const { name: file, root } of [...sheets.slice(1), ...sheets.slice(0, 1)]) {
    root.walkComments((comment) => {
      const text = comment.toString();
      if (!/^\/\*\*(?![*/])/.test(text)) return;
      const place = { file, line: comment.source?.start?.line };
      const { isHidden, entries, description, deprecated } = readComment(text, place);
      const remember = (): void =>
        entries.forEach((one) => known.add(keyOf(one.list, one.member.name)));
      remember();
      const node = describedBy(comment);
      const isAboutNode = description || isHidden || deprecated !== undefined;
      const own = (isAboutNode ? subjectsOf(node, known, place) : []).map(
        ({ list, ...subject }) => ({
          list,
          member: {
            ...subject,
            type: '',
            required: false,
            description,
            ...(deprecated !== undefined && { deprecated }),
          },
          isInternal: isHidden,
          place,
        }),
      );
      entries.unshift(...own);
      remember();
      comments.push({ description, entries, context: classesAround(node ?? comment.parent) });
    });
  }
  return comments;
}

/** What a stylesheet says of the class `name`, and of those that start with it, as `card-title`. */
export function readStylesheetDocs(sheets: Stylesheet[], { from, name }: ApiRequest): Docs {
  const comments = readStyleComments(sheets);
  const stem = name.replace(/^\./, '');
  const isOwn = (one: string): boolean =>
    one === stem || one.startsWith(`${stem}-`) || one.startsWith(`${stem}_`);
  const classesOf = ({ entries }: StyleComment): string[] =>
    entries.flatMap(({ list, member }) => (list === 'classes' ? member.name : []));
  const own = comments.filter((comment) => {
    const variables = comment.entries.map(({ member }) => member.name.replace(/^--/, ''));
    return [...classesOf(comment), ...comment.context, ...variables].some(isOwn);
  });
  const entries = own.flatMap((comment) => comment.entries);
  if (entries.length === 0) {
    throw new AuthorError(
      `"${from}" documents no class named "${stem}".`,
      suggest(stem, comments.flatMap(classesOf)) ||
        'Put a comment that starts with /** on the line before the rule of each class.',
    );
  }
  rejectRepeats(entries);
  const main = own.find((comment) => classesOf(comment).includes(stem));
  return { description: main?.description ?? '', entries };
}
