import { AuthorError } from '../../base/errors/author-error.ts';
import { installedVersion } from '../../base/package-paths.ts';
import type { ApiReader } from '../api-reader.ts';
import type { ComponentFormat } from './component-format.ts';

const compilerVersion = (): string | undefined =>
  installedVersion('@typescript/typescript6') ?? installedVersion('typescript');

export const hasUsableCompiler = (): boolean => /^[56]\./.test(compilerVersion() ?? '');

export function rejectUnusableCompiler(): void {
  if (hasUsableCompiler()) return;
  const version = compilerVersion();
  throw new AuthorError(
    `Props cannot be read with ${version ? `TypeScript ${version}` : 'no TypeScript installed'}.`,
    'Add @typescript/typescript6 to the devDependencies in package.json. Your own TypeScript can stay as it is.',
  );
}

/** It accepts any source, so it comes last, and explains one that leads to no module. */
export const typescriptWith = (formats: () => Promise<ComponentFormat[]>): ApiReader => ({
  accepts: () => true,
  async open({ root, aliases, imports }) {
    rejectUnusableCompiler();
    const { PropReader } = await import('./prop-reader.ts');
    return new PropReader(root, aliases, await formats(), imports);
  },
});
