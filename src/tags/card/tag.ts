import { plain } from '../../base/markdown-text.ts';
import { packagePath } from '../../base/package-paths.ts';
import type { Tag } from '../tag.ts';

export const card: Tag<{ title: string; href: string }> = {
  name: 'Card',
  component: packagePath('src/tags/card/Card.astro'),
  required: ['title', 'href'],
  gridClass: 'vt-cards',
  twin: ({ title, href }) => [`[${plain(title)}](${href})`],
};
