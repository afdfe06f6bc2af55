import { say } from '../base/words/say.ts';
import type { Words } from '../base/words/word-model.ts';
import type { Page } from '../pages/page-model.ts';

/** For a site that has no `404.md`. */
export const notFoundPage = (words: Words): Page => ({
  path: '404',
  title: say(words, 'notFoundTitle'),
  description: say(words, 'notFoundDescription'),
  faults: [],
});
