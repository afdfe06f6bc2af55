import { parseDocument } from 'yaml';
import { collectFault, type AuthorError } from '../../base/errors/author-error.ts';
import { relativePath } from '../../base/files/disk.ts';
import { lineAt } from '../../base/files/line-at.ts';
import { isObject } from '../../base/files/read-json.ts';
import { readText } from '../../base/files/read-text.ts';
import { causeOf, typedYaml } from '../../base/files/typed-yaml.ts';
import type { Settings } from '../../base/options/settings.ts';
import type { DocsTool } from '../docs-tool.ts';
import { addressOf, pageExtension } from '../page-address.ts';
import type { Collection } from '../page-collection.ts';
import type { Page } from '../page-model.ts';

/** The pages while they are being put in order. Another tool's file never stops a build: it warns. */
export interface Arrangement extends Collection {
  settings: Settings;
  tool: DocsTool;
  otherAddresses: Map<string, Page>;
  warn: (message: string) => void;
}

/** One entry of another tool's sidebar. */
export interface OutlineItem {
  label?: string | undefined;
  /** A page's file, id or URL, from the content folder. */
  page?: string | undefined;
  items?: OutlineItem[] | undefined;
  /** Stands for all that this folder holds. */
  contentsOf?: string;
  /** It is computed by code, which is not run. */
  isUnread?: boolean;
}

export interface Outline {
  file: string;
  items: OutlineItem[];
}

export const textIn = (value: unknown): string | undefined =>
  (typeof value === 'string' && value.trim()) || undefined;

export function pageNamed({ otherAddresses }: Arrangement, name: string): Page | undefined {
  const address = addressOf(
    name
      .replaceAll('\\', '/')
      .replace(/^\.(\/|$)/, '')
      .replace(/(?<=\.mdx?|\.html|\/)#.*/, '')
      .replace(pageExtension, '')
      .replace(/\.html$/, ''),
  );
  return otherAddresses.get(address) ?? otherAddresses.get(addressOf(name.replace(/#.*/, '')));
}

/** Pages that another tool's configuration left out must not be published unnoticed. */
export function warnOfExclusions(
  { settings, warn }: Arrangement,
  file: string,
  config: Record<string, unknown>,
): void {
  const key = ['draft_docs', 'exclude_docs', 'srcExclude'].find((one) => config[one]);
  if (!key) return;
  warn(
    `${relativePath(settings.root, file)}: "${key}" is not read, so the pages that it names are published.\n  Give each of them "draft: true" in its frontmatter, and remove "${key}".`,
  );
}

/** Reads YAML or JSON. Every value is text, and a tag such as `!ENV` or `!!python/name` is passed over. */
export function readData(
  { settings, warn }: Arrangement,
  file: string,
  keys: string[],
): Record<string, unknown> | undefined {
  const name = relativePath(settings.root, file);
  const faults: AuthorError[] = [];
  const text = collectFault(faults, () => typedYaml(readText(file, name), keys));
  if (text === undefined) return void warn(faults[0]!.message);
  const refuse = (cause: string, offset = 0): undefined =>
    void warn(
      `${name}:${lineAt(text, offset)}: This file cannot be read, so its order and labels are not used: ${cause}.\n  Fix it, or remove it.`,
    );

  const options = {
    customTags: ['null' as const],
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
  };
  const document = parseDocument(text, { ...options, schema: 'failsafe', logLevel: 'error' });
  const [error] = document.errors;
  if (error) return refuse(causeOf(error, text), error.pos[0]);
  try {
    const data: unknown = document.toJS() ?? {};
    return isObject(data) ? data : refuse('it is not a list of keys');
  } catch (aliasError) {
    return refuse((aliasError as Error).message);
  }
}
