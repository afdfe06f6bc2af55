import { boxTitle } from '../../base/markdown-text.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Tag } from '../tag.ts';

const advice = (name: string, word: 'adviceDo' | 'adviceDont'): Tag<{ title?: string }> => ({
  name,
  component: packagePath(`src/tags/advice/${name}.astro`),
  optional: ['title'],
  gridClass: 'vt-advice-grid',
  twin: ({ title }, _, words) => [boxTitle(words, word, title)],
});

export const doTag = advice('Do', 'adviceDo');
export const dontTag = advice('Dont', 'adviceDont');
