import { boxTitle } from '../../base/markdown-text.ts';
import { packagePath } from '../../base/package-paths.ts';
import { calloutKind } from '../../pages/markdown/callout-markup.ts';
import type { Tag } from '../tag.ts';
import { alertsPlugin } from './alerts-plugin.ts';

export const callout: Tag<{ type?: string; title?: string }> = {
  name: 'Callout',
  component: packagePath('src/tags/callout/Callout.astro'),
  optional: ['type', 'title'],
  markdownPlugin: alertsPlugin,
  twin: ({ type = '', title }, _, words) => [boxTitle(words, calloutKind(type) ?? 'note', title)],
};
