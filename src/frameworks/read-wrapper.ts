import path from 'node:path';
import { throwFaults } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { relativePath } from '../base/files/disk.ts';
import { readText } from '../base/files/read-text.ts';
import { normalizePath } from '../base/files/slashes.ts';
import { optionFault } from '../base/options/option-fault.ts';
import type { Settings } from '../base/options/settings.ts';
import { packagesFault } from '../base/site-packages.ts';
import type { Framework } from './framework.ts';
import type { Wrapper } from './version.ts';

function fileFor({ options }: Settings, { name, wrapper }: Framework): string | undefined {
  const given = options.examples.wrapper;
  if (!wrapper || typeof given !== 'string')
    return wrapper && (given as Record<string, string> | undefined)?.[name];
  return wrapper.extensions.includes(path.extname(given).toLowerCase()) ? given : undefined;
}

/** The file that wraps a framework's examples, if the site has one. */
export function readWrapper(settings: Settings, framework: Framework): Wrapper | undefined {
  const given = fileFor(settings, framework);
  if (!given) return undefined;
  const file = normalizePath(path.resolve(settings.root, given));
  const source = { file, name: relativePath(settings.root, file), code: readText(file).trimEnd() };
  return { ...source, readsTheme: framework.wrapper!.check(source, settings.root) };
}

/** Throws for a wrapper that no framework would use. */
export function rejectUnusedWrappers(settings: Settings, frameworks: Framework[]): void {
  const { wrapper: given } = settings.options.examples;
  const able = frameworks.filter(({ wrapper }) => wrapper);
  const otherwise = 'For plain markup, use the option "scripts".';
  if (typeof given === 'string' && !able.some((framework) => fileFor(settings, framework))) {
    const extensions = able.flatMap(({ wrapper }) => wrapper!.extensions).join(', ');
    throw optionFault(
      settings.root,
      given,
      `No framework can use "${given}" as a wrapper.`,
      `Give a file that ends in ${extensions}. ${otherwise}`,
    );
  }
  const owner = able.find((framework) => typeof given === 'string' && fileFor(settings, framework));
  const fault =
    owner && packagesFault(settings.root, `A wrapper for ${owner.label}`, owner.packages ?? []);
  if (fault) {
    const otherwise = `If it is for another framework, name that: wrapper: { vue: '${given}' }.`;
    throw optionFault(
      settings.root,
      String(given),
      fault.problem,
      `${fault.remedy}\n  ${otherwise}`,
    );
  }
  const names = able.map(({ name }) => name);
  throwFaults(
    Object.keys(typeof given === 'object' ? given : {})
      .filter((name) => !names.includes(name))
      .map((name) =>
        optionFault(
          settings.root,
          name,
          `"${name}" is not a framework that takes a wrapper.`,
          `${suggest(name, names)} ${otherwise}`,
        ),
      ),
  );
}
