import { AuthorError } from '../../base/errors/author-error.ts';
import { openSite } from '../open-site.ts';

/** `vitrine check`. Resolves to whether it found no error. */
export async function runCheck([word]: string[], cwd: string): Promise<boolean> {
  if (word !== undefined) {
    throw new AuthorError(
      `"vitrine check" takes no arguments, and was given "${word}".`,
      'Run it in the folder of the site. It checks all of the examples.',
    );
  }
  const { site, tools } = await openSite(cwd);
  // Only now, as opening the site decides which copy of Vite is loaded.
  const { check } = await import('./check.ts');
  const { text, passed } = await check(site, tools);
  console.log(text);
  return passed;
}
