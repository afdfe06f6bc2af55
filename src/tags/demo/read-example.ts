import path from 'node:path';
import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';
import { listFolder, relativePath } from '../../base/files/disk.ts';
import { readText } from '../../base/files/read-text.ts';
import { moduleIdOf } from '../../base/modules/module-ids.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Framework } from '../../frameworks/framework.ts';
import { readWrapper } from '../../frameworks/read-wrapper.ts';
import { isStrayFile } from '../../frameworks/stray-files.ts';
import type { Content } from '../../pages/content.ts';
import { resolveLink } from '../../pages/links/resolve-link.ts';
import { joinPath, slugify, titleFromName } from '../../pages/page-address.ts';
import type { Page } from '../../pages/page-model.ts';
import type { Example } from './example-model.ts';
import type { Demo } from './from/find-demos.ts';
import { ownFilesOf } from './from/own-files.ts';

export interface ExampleContext {
  content: Content;
  page: Page;
  frameworks: Framework[];
  reporter: Reporter;
}

const stemOf = (file: string): string => path.parse(file).name.normalize();
const isFor = ({ extensions }: Framework, file: string): boolean =>
  extensions.includes(path.extname(file).toLowerCase());

export const examplesFolderOf = ({ source }: Page): string =>
  `${path.posix.dirname(source!.file)}/examples`;

const setupOf = (folder: string): Example['setup'] =>
  listFolder(folder)
    .filter((file) => /^_setup\.[jt]s$/.test(file))
    .map((file) => ({ id: moduleIdOf(`${folder}/${file}`) }));

function readVersion(
  name: string,
  framework: Framework,
  { file, exportName }: { file: string; exportName?: string },
  { content, page, reporter }: ExampleContext,
): Example['versions'][number] {
  const { settings } = content;
  const source = {
    file,
    name: relativePath(settings.root, file),
    code: readText(file).trimEnd(),
    exportName,
  };
  const wrapper = readWrapper(settings, framework);
  const context = {
    settings,
    wrapper,
    reading: content,
    resolveLink: (written: string) => resolveLink(content, file, written, reporter),
  };
  const version = {
    ...source,
    ...framework.read(source, context),
    wrapper,
    framework: framework.name,
    label: framework.label,
    language: framework.language,
    path: joinPath('examples', page.path, slugify(name), framework.name),
  };
  const mayEdit =
    settings.options.examples.edit && !settings.defined?.some((word) => source.code.includes(word));
  return {
    ...version,
    surroundings: mayEdit ? framework.edit?.surroundings(version, context) : undefined,
  };
}

/** Reads the files called `name` in the `examples` folder beside a page. `others` are its demos. */
export function readExample(name: string, context: ExampleContext, others: string[]): Example {
  const { content, page, frameworks } = context;
  const folder = examplesFolderOf(page);
  const files = listFolder(folder).filter(
    (file) => !file.startsWith('.') && frameworks.some((framework) => isFor(framework, file)),
  );

  const versions = frameworks.flatMap((framework) => {
    const match = files.findLast(
      (file) => isFor(framework, file) && stemOf(file) === name.normalize(),
    );
    const file = `${folder}/${match}`;
    if (!match || isStrayFile(file, framework, { ...context, root: content.settings.root }))
      return [];
    return readVersion(name, framework, { file }, context);
  });
  if (versions.length === 0) {
    const stem = relativePath(content.settings.root, `${folder}/${name}`);
    const endings = frameworks.map(({ extensions }) => extensions[0]).join(' or ');
    const hint = suggest(name, [...new Set([...files.map(stemOf), ...others])]);
    throw new AuthorError(
      `There is no example named "${name}".`,
      `${hint} For a new example, add ${stem}${endings}.`.trim(),
    );
  }
  return { name, title: titleFromName(name), versions, setup: setupOf(folder) };
}

/** Reads a demo or story from where it lives. */
export function readDemo(name: string, demo: Demo, context: ExampleContext): Example {
  const { key, title, files } = demo;
  const versions = context.frameworks.flatMap((framework) => {
    const own = files.find((one) => one.framework === framework.name);
    if (!own) return [];
    const version = readVersion(name, framework, own, context);
    const file = version.codeFile ?? version.file;
    const code = version.story?.snippet?.code ?? version.code;
    return { ...version, ownFiles: ownFilesOf({ ...version, file, code }, context.content) };
  });
  return { name, key, title, versions, setup: setupOf(examplesFolderOf(context.page)) };
}
