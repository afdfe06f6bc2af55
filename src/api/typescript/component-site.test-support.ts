import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { writeFiles } from '../../base/files/write-files.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Api, ApiRequest, Member } from '../api-model.ts';
import type { ComponentFormat } from './component-format.ts';
import { PropReader } from './prop-reader.ts';

const rowOf = ({
  name,
  required,
  type,
  defaultValue,
  description,
  binding,
  deprecated,
}: Member): string =>
  [
    `${name}${required ? '!' : ''}${type && `: ${type}`}`,
    defaultValue && `= ${defaultValue}`,
    description && `// ${description.replaceAll('\n\n', ' ')}`,
    binding && `[${binding}]`,
    deprecated !== undefined && `[deprecated: ${deprecated}]`,
  ]
    .filter(Boolean)
    .join(' ');

interface ComponentSite {
  root: string;
  read(from: string, name: string, omit?: string): Api;
  fileOf(from: string, name: string): string | undefined;
  /** What `read` gives, with each row as one line. */
  tables(from: string, name: string): object;
}

/** A temporary site that has the format's framework installed. */
export function componentSite(
  format: ComponentFormat,
  files: Record<string, string>,
): ComponentSite {
  const root = realpathSync(mkdtempSync(path.join(tmpdir(), 'vitrine-components-')));
  afterAll(() => rmSync(root, { recursive: true }));
  writeFiles(root, Object.entries({ 'node_modules/.keep': '', ...files }));
  const installed = `node_modules/${format.framework}`;
  symlinkSync(packagePath(installed), path.join(root, installed), 'junction');

  const importer = path.join(root, 'page.mdx');
  const request = (from: string, name: string): ApiRequest => ({ from, name, importer });
  const reader = new PropReader(root, {}, [format]);
  reader.expect(Object.keys(files).map((from) => request(`./${from}`, '')));
  const read = (from: string, name: string, omit?: string): Api =>
    reader.read({ ...request(from, name), omit });
  return {
    root,
    read,
    fileOf: (from, name) =>
      reader.components(request(from, name)).find((one) => one.name === name)?.file,
    tables: (from, name) =>
      Object.fromEntries(
        Object.entries(read(from, name))
          .filter(([key]) => !['name', 'kind', 'framework'].includes(key))
          .map(([key, value]) => [key, Array.isArray(value) ? value.map(rowOf) : value]),
      ),
  };
}
