// Edit runs this in the browser too, on text that may be half typed, so it reads only tokens.
import parseValue from 'postcss-value-parser';

const isToken = ({ type }: parseValue.Node): boolean => type !== 'space' && type !== 'comment';

const urlIn = (node: parseValue.Node | undefined): string =>
  (node?.type === 'function' ? node.nodes[0] : node)?.value ?? '';

/** Parts what follows `@import` into its URL and the rest, such as a layer or a media query. */
export function readImport(params: string): { url: string; conditions: string } {
  const first = parseValue(params).nodes.find(isToken);
  return { url: urlIn(first), conditions: params.slice(first?.sourceEndIndex) };
}

/** The URLs that a stylesheet's `@import` rules name. */
export function importsOfCss(css: string): string[] {
  const tokens = parseValue(css).nodes.filter(isToken);
  return tokens.flatMap(({ type, value }, at) => {
    // To this parser, the semicolon of the rule before is part of the word.
    const isImport = type === 'word' && /(^|;)@import$/i.test(value);
    const isSassComment = tokens[at - 1]?.value === '/';
    return (isImport && !isSassComment && urlIn(tokens[at + 1])) || [];
  });
}
