import type { HastPluginDefinition } from 'satteri';
import { say } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';

/** Names the boxes of GitHub's task lists. */
export const taskListsPlugin = (words: Words): HastPluginDefinition => ({
  name: 'vitrine:task-lists',
  element: {
    filter: ['input'],
    visit(node, context) {
      const { type, disabled, checked, id, ariaLabel } = node.properties;
      if (type !== 'checkbox' || !disabled || id || ariaLabel) return;
      context.setProperty(node, 'ariaLabel', say(words, checked ? 'taskDone' : 'taskNotDone'));
    },
  },
});
