import { childrenOf } from '../../src/pages/navigation.ts';

/** A site's sidebar on one line, with what is under a page in brackets. */
export function sidebarOf({ navigation }, page = navigation.home) {
  return childrenOf(navigation, page)
    .map((child) => {
      const below = sidebarOf({ navigation }, child);
      return `${child.label ?? child.title}${below && ` (${below})`}`;
    })
    .join(', ');
}

export const withFrontmatter = (...lines) => `---\n${lines.join('\n')}\n---\nText.`;
export const emptyPages = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']));
