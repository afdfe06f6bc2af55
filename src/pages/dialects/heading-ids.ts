import { splitAttributes } from './attribute-list.ts';

/**
 * Parts a heading from the id that ends it: `{#id}`, `{ #id .class }`, `{: #id }`, or either
 * kind of comment that starts with `#id`.
 */
export function splitHeadingId(
  heading: string,
): { text: string; id: string | undefined; hasMore: boolean } | undefined {
  const written = heading.trimEnd();
  const comment =
    /(?:\{\/\*\s*#(\S+?)(?:\s.*)?\*\/\}|<!--\s*#(?!(?:end)?region\b)(\S+?)(?:\s.*)?-->)$/.exec(
      written,
    );
  const [text, attributes] = comment
    ? [written.slice(0, comment.index).trimEnd(), new Map([['id', (comment[1] ?? comment[2])!]])]
    : splitAttributes(written);
  const id = attributes.get('id');
  // A heading that is only `{#each}` is about that syntax, and `{open}` is an expression.
  const isList = id ?? /[.=]/.test(written.slice(text.length));
  if (!isList || !/[^#\s]/.test(text)) return undefined;
  return { text, id, hasMore: attributes.size > (id ? 1 : 0) };
}
