import postcss, { type CssSyntaxError, type Root } from 'postcss';
import { AuthorError, type Place } from '../errors/author-error.ts';
import { readText } from '../files/read-text.ts';
import { findFile, type Whereabouts } from './find-file.ts';

/** The file of a stylesheet that must exist. `place` is that of the rule which imports it. */
export function findStylesheet(
  request: string,
  importer: string,
  site: Whereabouts,
  place?: Place,
): string {
  const file = findFile(request, importer, site);
  if (file) return file;
  throw new AuthorError(
    `The stylesheet "${request}" was not found.`,
    "Give a path from this file or from the site's root, or a stylesheet of an installed package.",
    place,
  );
}

/** `name` stands for the file in a message. */
export function parseStylesheet(file: string, name: string): Root {
  try {
    return postcss.parse(readText(file, name), { map: { prev: false } });
  } catch (error) {
    const { reason, line } = error as CssSyntaxError;
    if (!reason) throw error;
    throw new AuthorError(`This is not valid CSS: ${reason}.`, 'Fix that line.', {
      file: name,
      line,
    });
  }
}
