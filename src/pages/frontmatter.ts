import { isMap, LineCounter, parseDocument, type Document } from 'yaml';
import { AuthorError, type Place } from '../base/errors/author-error.ts';
import { causeOf, typedYaml } from '../base/files/typed-yaml.ts';
import { readSettings, settingKeys, type PageSettings } from './page-settings.ts';

export interface Frontmatter {
  settings: PageSettings;
  data: Record<string, unknown>;
  body: string;
}

const block = /^(\s*\n)?---[^\S\n]*\n([\s\S]*?\n)??(?:---|\.\.\.)[^\S\n]*(?=\n|$)/;
const unclosedBlock = /^---[ \t]*\n\s*(?:title|description|order):/;
const keyLine = /^["']?[\w-]+["']?[ \t]*:/m;
/** Frontmatter that is shown as text: TOML, or YAML between lines that are indented, too long or long dashes. */
const misfencedBlock = /^\s*(\+\+\+|[-–—]+)[^\S\n]*\n\s*(?:title|description|draft|slug)\s*[:=]/;

const hasSetting = (document: Document): boolean =>
  isMap(document.contents) && settingKeys.some((key) => document.has(key));

export function parseFrontmatter(text: string, file: string): Frontmatter {
  const noFrontmatter = { settings: {}, data: {}, body: text };
  const match = block.exec(text);
  if (!match) {
    const place = { file, line: 1 };
    if (unclosedBlock.test(text))
      throw new AuthorError(
        'The frontmatter is never closed.',
        'End it with a line of "---".',
        place,
      );
    if (!misfencedBlock.test(text)) return noFrontmatter;
    const ignored = new AuthorError(
      'This looks like frontmatter, but is shown as text.',
      'Write it as YAML, between two lines that hold only "---".',
      place,
    );
    return { ...noFrontmatter, settings: { ignored: [ignored] } };
  }

  const [whole, blankLines = '', typed = ''] = match;
  const yaml = typedYaml(typed, settingKeys);
  const lineCounter = new LineCounter();
  const document = parseDocument(yaml, { lineCounter, prettyErrors: false, logLevel: 'error' });
  // A page may open with a rule, and have prose before the next one.
  if (document.contents && !keyLine.test(yaml) && !hasSetting(document)) return noFrontmatter;

  const placeAt = (offset = 0): Place => {
    const { line } = lineCounter.linePos(Math.min(offset, yaml.trimEnd().length));
    return { file, line: line + blankLines.split('\n').length };
  };
  const brokenYaml = (cause: string, offset?: number): AuthorError =>
    new AuthorError(
      `The frontmatter is not valid YAML: ${cause.replace(/\.$/, '')}.`,
      'Write one "key: value" a line, and quote a value that holds a colon or starts with a symbol: title: "Forms: a guide".',
      placeAt(offset),
    );

  const [error] = document.errors;
  if (error) throw brokenYaml(causeOf(error, yaml), error.pos[0]);
  if (document.contents && !isMap(document.contents)) throw brokenYaml('it is not a list of keys');
  let data: Record<string, unknown>;
  try {
    data = document.toJS() ?? {};
  } catch (aliasError) {
    throw brokenYaml((aliasError as Error).message, yaml.indexOf('*'));
  }

  return {
    settings: readSettings(document, placeAt),
    data,
    body: whole.replace(/[^\n]/g, '') + text.slice(whole.length),
  };
}
