import { byId, contains, rootOf } from '../flat-tree.ts';
import { reportMisuse } from '../report-misuse.ts';
import { startOnce } from '../start-once.ts';
import { unclobbered } from '../unclobbered.ts';
import { connectPopover, type PopoverInstance } from './connect-popover.ts';

export interface PopoverOptions {
  /**
   * The element to show, in place of the one that the trigger names. If it is not in the page, it
   * is put after the trigger while it is open.
   */
  content?: HTMLElement;
}

function findContent(trigger: HTMLElement): HTMLElement | null {
  const name = trigger.getAttribute('popovertarget') ?? trigger.dataset.popoverTarget ?? '';
  const root = unclobbered(rootOf(trigger));
  return (
    root.querySelector<HTMLElement>(`[data-popover="${CSS.escape(name)}"]`) ?? byId(trigger, name)
  );
}

function fromTemplate(template: HTMLTemplateElement, id = ''): HTMLElement {
  const content = document.createElement('div');
  for (const { name, value } of template.attributes) content.setAttribute(name, value);
  delete content.dataset.popover;
  content.id = id;
  content.append(document.importNode(template.content, true));
  return content;
}

/**
 * Starts a trigger, or returns the instance that is already running on it.
 *
 * @cssclass popover-content - Marks the content. The script ignores a `popovertarget` that points
 *   to anything else.
 * @cssclass popover-close - Inside the content, closes the popover when clicked.
 * @cssclass popover-root {@internal}
 *
 * @attr {string} popovertarget - On the trigger, points to the content by its `id`.
 * @attr {string} data-popover-target - On the trigger, points to the content by its `data-popover`
 *   or `id`.
 * @attr {'top' | 'bottom' | 'left' | 'right'} [data-popover-position=top] - On the trigger, sets
 *   the preferred side.
 * @attr {'dialog'} data-popover-role - On the trigger, makes the popover a non-modal dialog.
 * @attr {'full-bleed'} data-popover-skin - On the trigger, removes the padding.
 * @attr {boolean} data-popover-hide-arrow - On the trigger, removes the arrow.
 * @attr {string} data-popover-id - On the trigger, sets the `id` of a popover made from a template.
 * @attr {string} data-popover - On the content, names it for `data-popover-target`.
 * @attr data-popover-side {@internal}
 * @attr data-popover-positioner {@internal}
 * @attr data-popover-adrift {@internal}
 *
 * @fires popover-change - Fires on the trigger after the popover has opened or closed for any
 *   reason, in both HTML and React. The event bubbles, and `detail.expanded` is true if the popover
 *   is now open.
 */
export function popover(trigger: HTMLElement, options: PopoverOptions = {}): PopoverInstance {
  const instance = startOnce('popover', trigger, () => {
    let content = options.content ?? findContent(trigger);
    if (!content) return reportMisuse(trigger, 'has no popover. Add its .popover-content.');
    if (content instanceof HTMLTemplateElement) {
      // A restored snapshot of the page can hold the copy that was open when it was taken.
      if (trigger.ariaExpanded === 'true')
        byId(trigger, trigger.getAttribute('aria-controls'))?.remove();
      content = fromTemplate(content, trigger.dataset.popoverId);
    }
    unclobbered(content).classList.add('popover-content');
    return connectPopover(trigger, content);
  });
  return instance ?? { show() {}, hide() {}, toggle() {}, destroy() {} };
}

/** Leaves alone the page's other native popovers, and buttons that only close. */
export function startTrigger(trigger: HTMLElement): void {
  const content = findContent(trigger);
  const isForeign =
    trigger.matches('[popovertarget]') &&
    content &&
    !unclobbered(content).matches('.popover-content');
  const onlyCloses = contains(content, trigger) || trigger.matches('[popovertargetaction=hide]');
  if (!isForeign && !onlyCloses) popover(trigger);
}
