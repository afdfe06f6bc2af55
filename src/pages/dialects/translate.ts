// Other tools' Markdown is rewritten as our own before it is parsed. Their blocks cannot wait for
// the parser, which takes what is indented under `!!! note` for code, and `{#id}` for JavaScript.
import { hash } from 'node:crypto';
import type { AuthorError } from '../../base/errors/author-error.ts';
import { isFile } from '../../base/files/disk.ts';
import type { Settings } from '../../base/options/settings.ts';
import { docsToolOf } from '../docs-tool.ts';
import type { PageSource, TagRule, Translation } from '../page-model.ts';
import { asMdx } from './as-mdx.ts';
import { translateBlocks } from './blocks.ts';
import { maskCode } from './find-code.ts';
import { snippetRequest } from './includes.ts';
import {
  areSame,
  joined,
  linesOf,
  madeFrom,
  placeOfLine,
  trimBlanks,
  twinOf,
  type Line,
} from './lines.ts';
import { snippetSettings } from './mkdocs-snippets.ts';
import { bindingsIn, findModules, importsTheme, namesIn, type ModuleBlock } from './modules.ts';
import { definitionMarker } from './nesting.ts';
import { readIncluded } from './read-included.ts';
import { rewriteModules } from './rewrite-modules.ts';
import type { PageState, Scope } from './scope.ts';
import { settleIncluded } from './settle-included.ts';
import type { Unsupported } from './unsupported.ts';
import { unwrapMdxBlocks } from './verbatim.ts';

const docusaurusKey = /^(id|sidebar_\w+|hide_title|hide_table_of_contents|pagination_\w+)$/;

/** In a `.md` file, an import is code only if it is of a partial or a theme, or is used as a tag. */
function areCode(blocks: ModuleBlock[], prose: string): boolean {
  return blocks.some(({ imports, exported }) =>
    [...exported, ...imports.flatMap(({ names }) => names.map(([local]) => local))].some(
      (name) => prose.includes(`<${name}`) || prose.includes(`={${name}}`),
    ),
  );
}

function translateFile(written: Line[], page: PageState, hasForeignKeys = false): Line[] {
  const origin = written[0]?.origin;
  if (!origin) return written;
  const format = /\.mdx$/i.test(origin.file) ? 'mdx' : 'md';
  const lines = unwrapMdxBlocks(written);
  let masked: string | undefined;
  const prose = (): string => (masked ??= maskCode(lines));

  const found = findModules(lines, page);
  const usesTheme = importsTheme(found, page) || lines !== written;
  const isForeign = (): boolean =>
    usesTheme || hasForeignKeys || Boolean(docsToolOf(page.settings).name);
  const runsCode =
    format === 'mdx' || usesTheme || (found.length > 0 && (isForeign() || areCode(found, prose())));
  const blocks = runsCode ? found : [];
  for (const [name, meaning] of bindingsIn(blocks)) page.bindings.set(name, meaning);
  if (!origin.includedBy) {
    const imports = blocks.flatMap((block) => block.imports).filter(({ kind }) => kind === 'own');
    for (const [local] of imports.flatMap(({ names }) => names)) page.declared.add(local);
  }
  const scope: Scope = {
    page,
    // What is written for a .md page must be plain Markdown, whatever file it comes from.
    format: page.format === 'md' ? 'md' : format,
    prose,
    depth: 0,
    names: namesIn(blocks, page),
    modules: new Set(blocks.flatMap((block) => block.lines)),
    readsAsMdx: runsCode,
    isForeign,
    blocks: translateBlocks,
    file: (other, state) => translateFile(other, state, hasForeignKeys),
  };
  const translated = translateBlocks(lines, scope);
  if (format === page.format || format === 'mdx') return rewriteModules(translated, blocks, page);

  // Only this file's own text is plain Markdown. Its imports, and what it includes, are MDX already.
  const isPlain = (line: Line): boolean => line.origin === origin && !scope.modules.has(line);
  const runs: Line[][] = [];
  for (const line of translated) {
    if (runs.length > 0 && isPlain(runs.at(-1)![0]!) === isPlain(line)) runs.at(-1)!.push(line);
    else runs.push([line]);
  }
  return rewriteModules(
    runs.flatMap((run) => (isPlain(run[0]!) ? asMdx(run) : run)),
    blocks,
    page,
  );
}

/** The files that MkDocs's `auto_append` adds to every page. */
function appendedLines(last: Line, page: PageState): Line[] {
  return snippetSettings(page.settings).appended.flatMap((name) => {
    const request = snippetRequest(name, page);
    if (!request.candidates.some(isFile) || request.candidates.includes(last.origin.file))
      return [];
    const lines = trimBlanks(translateFile(readIncluded(request, last, page), page));
    return lines.length > 0 ? [madeFrom(last), ...lines] : [];
  });
}

/** Gives back nothing for a page that has none of these forms. Faults are added to `faults`. */
export function translate(
  { file, name, format, body, frontmatter }: PageSource,
  { settings, rules, isPartial }: { settings: Settings; rules: TagRule[]; isPartial: boolean },
  faults: AuthorError[],
): { body: string; translation: Translation } | undefined {
  const unsupported: Unsupported[] = [];
  const page: PageState = {
    settings,
    rules,
    format,
    body,
    faults,
    files: new Set(),
    bindings: new Map(),
    declared: new Set(),
    idPrefix: isPartial ? `vt-tabs-${hash('sha256', name).slice(0, 6)}` : 'vt-tabs',
    tabSets: 0,
    needsStyles: false,
    unsupported: (kind, line) => unsupported.push({ kind, place: placeOfLine(line) }),
  };
  const written = linesOf(body, { file, name });
  const appended = format === 'md' && body.trim() ? appendedLines(written.at(-1)!, page) : [];
  if (appended.length > 0) page.body += `\n${joined(appended)}`;
  let lines = translateFile(
    written,
    page,
    Object.keys(frontmatter).some((key) => docusaurusKey.test(key)),
  );
  lines = lines.concat(appended);
  if (lines.some(({ origin }) => origin.includedBy)) lines = settleIncluded(lines, file, format);

  const hasDefinitions = format === 'md' && lines.some(({ text }) => definitionMarker.test(text));
  const hasFindings = page.needsStyles || hasDefinitions || unsupported.length > 0;
  if (!hasFindings && areSame(lines, written)) return undefined;
  return {
    body: joined(lines),
    translation: {
      places: lines.map(placeOfLine),
      twin: twinOf(lines),
      headingIds: new Map(
        lines.flatMap(({ headingId }, index) => (headingId ? [[index + 1, headingId]] : [])),
      ),
      files: [...page.files],
      hasTabs: page.tabSets > 0,
      hasDefinitions,
      needsStyles: page.needsStyles,
      unsupported,
    },
  };
}
