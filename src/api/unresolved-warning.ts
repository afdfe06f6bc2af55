import { AuthorError } from '../base/errors/author-error.ts';
import type { Unresolved } from './api-model.ts';

function explain({ cause, module = '' }: Unresolved): [reason: string, remedy: string] {
  switch (cause) {
    case 'module':
      return [
        `"${module}" was not found`,
        module.startsWith('.')
          ? 'Fix the path, or generate that file first.'
          : 'Install or build the package. If it is an alias, list it under "paths" in tsconfig.json or "resolve.alias" in the Vite configuration.',
      ];
    case 'types':
      return [
        `"${module}" has no types`,
        'Install its @types package, or declare it in a .d.ts file.',
      ];
    case 'export':
      return [
        `"${module}" does not export it`,
        'Fix the name, or export it from there. If that is a package, check its version.',
      ];
    default:
      return [
        'nothing declares it',
        'Import it, or declare it in a file that your tsconfig.json includes.',
      ];
  }
}

export function unresolvedFault(type: Unresolved): AuthorError {
  const [reason, remedy] = explain(type);
  return new AuthorError(
    `The type "${type.name}" cannot be resolved, as ${reason}. Tables that use it may be incomplete.`,
    remedy,
    type,
  );
}
