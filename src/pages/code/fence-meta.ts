import type { Code } from 'mdast';

/** Inclusive, and counted from 1. */
export type LineRange = [first: number, last: number];

export interface FenceMeta {
  language: string;
  title?: string | undefined;
  /** The label of its tab, inside `<CodeTabs>`. */
  tab?: string | undefined;
  /** VitePress's `[label]`, which names a tab in a code group and is a title elsewhere. */
  label?: string | undefined;
  marked?: LineRange[];
  added?: LineRange[];
  removed?: LineRange[];
  /** The number of its first line, if its lines are numbered. */
  firstNumber?: number | undefined;
}

const attribute = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|\{([^}]*)\}|([^\s}]+))/g;

const rangesIn = (text = ''): LineRange[] =>
  /^[\d\s,-]+$/.test(text)
    ? [...text.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g)].map(([, first, last = first]) => [
        Number(first),
        Number(last),
      ])
    : [];

/**
 * Reads what follows a fence's backticks: `js title="app.js" {2,4-5}`, and the same as Docusaurus,
 * VitePress, MkDocs and Starlight write it.
 */
export function parseFenceMeta(info: string): FenceMeta {
  // MkDocs can give the language as the first class of an attribute list.
  const language = /^(?:\s*\{\s*\.|\.)?([^\s{}:,[=]*)(?![^\s{}:,[])/.exec(info)?.[1] ?? '';
  const values = new Map(
    [...info.matchAll(attribute)].map(([, key, ...quoted]) => [key, quoted.find(Boolean)]),
  );
  const bare = info.replace(attribute, (_, key) => key).replace(/"[^"]*"|'[^']*'/g, '');
  const label = /\[(.+)\]/.exec(
    info.replace(attribute, (all) => (/["']$/.test(all) ? '' : all)),
  )?.[1];
  const numbering = /(?<![\w-])(showLineNumbers|line-numbers|linenums)\b/.exec(bare)?.[1];
  const start = parseInt(values.get('startLineNumber') ?? values.get(numbering) ?? '1');
  return {
    language: language.toLowerCase(),
    title: values.get('title'),
    tab: /\btab=\{/.test(info) ? undefined : values.get('tab'),
    label,
    marked: [
      /\{([\d\s,-]+)\}/.exec(bare)?.[1],
      ...['hl_lines', 'mark', 'highlight'].map((key) => values.get(key)),
    ].flatMap(rangesIn),
    added: rangesIn(values.get('ins')),
    removed: rangesIn(values.get('del')),
    firstNumber: numbering && start > 0 ? start : undefined,
  };
}

export const metaOf = ({ lang, meta }: Pick<Code, 'lang' | 'meta'>): FenceMeta =>
  parseFenceMeta(`${lang ?? ''} ${meta ?? ''}`);
