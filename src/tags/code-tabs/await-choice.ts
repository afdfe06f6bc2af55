import type { BrowserEntry } from '../../base/modules/browser-entry.ts';
import { packagePath } from '../../base/package-paths.ts';
import { choiceStorageKey } from './choice-key.ts';

/**
 * A page is served with its first tabs. For a reader who has chosen others, layout.css keeps
 * it unseen until its scripts have followed that choice, so that nothing moves. This is a file, as
 * another inline script would need another hash in every site's Content-Security-Policy.
 */
export const awaitChoice: BrowserEntry = {
  id: packagePath('src/tags/code-tabs/choosing.js'),
  code: `try{if(localStorage.getItem("${choiceStorageKey}"))document.documentElement.dataset.vtChoosing=""}catch{}`,
  isBlocking: true,
};
