import ts from '#typescript';

/** A private-use character that hides an `@` from the parser. */
const HIDDEN_AT = '\uE000';
const AT_IN_PROSE =
  /(?<=[^\s*{][ \t]+)@(?!(default|defaultValue|deprecated|internal|ignore|private|hidden|see|since|example)\s)/g;

export interface DocComment {
  description: string;
  defaultValue?: string;
  deprecated?: string;
  hidden: boolean;
}

/** Reads the JSDoc of a prop, which a union of shapes may declare more than once. */
export function readDocComment(declarations: ts.Declaration[]): DocComment {
  const blocks = declarations.flatMap<ts.JSDoc | ts.JSDocTag>((node) =>
    ts.isJSDocPropertyLikeTag(node) ? [node] : commentsBefore(node),
  );
  const tags = blocks.flatMap((block) => (ts.isJSDoc(block) ? (block.tags ?? []) : []));
  const tagText = (...names: string[]): string | undefined => {
    const tag = tags.find(({ tagName }) => names.includes(tagName.text));
    return tag && toMarkdown(tag.comment);
  };
  const paragraphs = blocks.map((block) =>
    ts.isJSDoc(block) ? toMarkdown(block.comment) : toMarkdown(block.comment).replace(/^- /, ''),
  );
  paragraphs.push(tagText('description') ?? '', tagText('remarks') ?? '');
  const tagged = tagText('default', 'defaultValue', 'defaultvalue')?.replace(/^`([^`]*)`$/, '$1');
  return {
    description: [...new Set(paragraphs)].filter(Boolean).join('\n\n'),
    defaultValue: tagged || blocks.map(bracketedDefault).find(Boolean),
    deprecated: tagText('deprecated'),
    hidden: tagText('internal', 'ignore', 'private', 'hidden') !== undefined,
  };
}

/**
 * TypeScript skips a comment that shares a line with the previous member, and ends a description
 * at `@scope/package` or at `@media` in a code block. So the comment is parsed again here.
 */
function commentsBefore(node: ts.Declaration): ReadonlyArray<ts.JSDoc | ts.JSDocTag> {
  const trivia = node.getSourceFile().text.slice(node.pos, node.getStart());
  const comment = trivia
    .replace(/^[ \t]*\/\*\*.*\*\/[ \t]*\n/, (trailing) => (node.pos > 0 ? '' : trailing))
    .replace(/```[^]*?```/g, (code) => code.replaceAll('@', HIDDEN_AT))
    .replace(AT_IN_PROSE, HIDDEN_AT);
  if (!comment.includes('/**')) return [];
  const file = ts.createSourceFile(
    'comment.ts',
    `${comment}\ntype T = 0;`,
    ts.ScriptTarget.ESNext,
    true,
  );
  return file.statements.flatMap((statement) => ts.getJSDocCommentsAndTags(statement));
}

/** The default in `@property {string} [size='small']`, which the parser does not keep. */
function bracketedDefault(node: ts.Node): string | undefined {
  if (!ts.isJSDocPropertyLikeTag(node) || !node.isBracketed) return undefined;
  const rest = node.getSourceFile().text.slice(node.name.end, node.end);
  return /^\s*=\s*((?:'[^']*'|"[^"]*"|\[[^\]]*\]|[^\]])+)\]/.exec(rest)?.[1]?.trim();
}

function toMarkdown(comment: ts.JSDoc['comment'] = ''): string {
  const parts = typeof comment === 'string' ? [ts.factory.createJSDocText(comment)] : comment;
  return parts
    .map((part) => (ts.isJSDocLinkLike(part) ? linkToMarkdown(part.getText()) : part.text))
    .join('')
    .replaceAll(HIDDEN_AT, '@')
    .trim();
}

function linkToMarkdown(link: string): string {
  const inside = link.replace(/^\{@\w+\s*|\s*\}$/g, '').replace(/\n\s*\*?/g, ' ');
  const [, target = '', label] = /^([^\s|]*)[\s|]*(.*)$/.exec(inside) ?? [];
  if (/^https?:\/\//.test(target)) return `[${label || target}](${target})`;
  return label || `\`${target}\``;
}
