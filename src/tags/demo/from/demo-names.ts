import path from 'node:path';

const marker = /[.\-_](stories|story|demos?|examples?)$/i;

/** `Button.stories.tsx` gives `Button`. */
export const subjectOf = (file: string): string =>
  path.posix.parse(file).name.normalize().replace(marker, '');

export const isMarkedAsDemo = (file: string): boolean => marker.test(path.posix.parse(file).name);

export const isDemoFolder = (name: string): boolean =>
  /^[_.]*(demos?|examples?|stories|snippets)_*$/i.test(name);

/** `WithIcon2` gives "With Icon 2", as in Storybook. */
export function wordsOf(name: string): string {
  const words = name
    .replace(/[_.-]+/g, ' ')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' ')
    .replace(/(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || name;
}

/** For each file, the parts of its path that tell it from the others: `hero` in `hero/css/index.tsx`. */
export function labelsOf(files: string[]): string[] {
  const paths = files.map((file) => [...path.posix.dirname(file).split('/'), subjectOf(file)]);
  const isShared = (at: number): boolean =>
    paths.length > 0 &&
    paths.every((parts) => parts.length > 1 && parts.at(at) === paths[0]!.at(at));
  while (isShared(0)) for (const parts of paths) parts.shift();
  while (isShared(-1)) for (const parts of paths) parts.pop();
  return paths.map((parts, index) => {
    const telling = [...new Set(parts)].filter((part) => part !== 'index' && !isDemoFolder(part));
    return telling.join('-') || path.posix.basename(path.posix.dirname(files[index]!));
  });
}
