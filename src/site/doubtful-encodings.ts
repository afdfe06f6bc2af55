import { collectFault } from '../base/errors/author-error.ts';
import { isFile, readBytes, relativePath } from '../base/files/disk.ts';
import { fitsAlphabet, westernAlphabets } from '../base/files/latin-code-pages.ts';
import { lineAt } from '../base/files/line-at.ts';
import { decodeText, otherReadingOf } from '../base/files/read-text.ts';
import { exampleFiles, type Site } from './site-model.ts';

/** A warning of the files that were read as Windows-1252, and would be other words in another code page. */
export function doubtfulEncodings(site: Site): string | undefined {
  const { root, options } = site.settings;
  const alphabet = westernAlphabets[new Intl.Locale(options.lang).language];
  const files = new Set([
    ...[...site.pages.values()].flatMap(({ source }) =>
      source ? [source.file, ...(source.translation?.files ?? [])] : [],
    ),
    ...exampleFiles(site),
    ...[...site.needs.values()].flatMap(({ keyboard }) =>
      keyboard ? `${root}/${keyboard.file}` : [],
    ),
  ]);
  const doubts = [...files].flatMap((file) => {
    const bytes = isFile(file) ? collectFault([], () => readBytes(file)) : undefined;
    const other = bytes && otherReadingOf(bytes);
    // A certain one is an error already.
    if (!other || other.isCertain) return [];
    const text = decodeText(bytes);
    if (alphabet && fitsAlphabet(text, alphabet)) return [];
    return { ...other, place: `${relativePath(root, file)}:${lineAt(text, other.offset)}` };
  });
  const [first] = doubts;
  return (
    first &&
    `${first.place}: This file is not saved as UTF-8, and was read as Windows-1252${doubts.length > 1 ? ` (${doubts.length} files in all)` : ''}. That gives "${first.word}", where ${first.encoding} would give "${first.otherWord}".\n  Open it in an editor that shows it correctly, and save it as UTF-8.`
  );
}
