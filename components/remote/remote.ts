import { byId, rootOf } from '../flat-tree.ts';
import { form } from '../form/form.ts';
import type { Instance } from '../instances.ts';
import { reportMisuse } from '../report-misuse.ts';
import { createScope } from '../scope.ts';
import { startOnce } from '../start-once.ts';
import { unclobbered } from '../unclobbered.ts';
import { dropStaleMarks } from './busy.ts';
import { connectRemotePopover } from './connect-remote-popover.ts';
import { attribute } from './dom.ts';
import { send, type SendOptions } from './send.ts';
import type { RemoteSettings } from './settings.ts';
import { fromForm, fromLink, type Submission } from './submission.ts';

interface RemoteInstance {
  /** Makes the link or form ordinary again. */
  destroy(): void;
}

function limitsOf(element: HTMLElement): RemoteSettings {
  const limit = (name: string): number | undefined => {
    const value = attribute(element, name);
    if (Number(value) > 0) return Number(value);
    if (value !== null) reportMisuse(element, `has a wrong ${name}. Use a number above 0.`);
    return undefined;
  };
  return { timeout: limit('data-remote-timeout'), maxBytes: limit('data-remote-max-bytes') };
}

function findTarget(element: HTMLElement, selector: string): HTMLElement | null {
  // An id need not be a valid selector.
  const id = selector.startsWith('#') ? selector.slice(1) : '';
  const found = byId(element, id) ?? document.getElementById(id);
  if (found || !CSS.supports(`selector(${selector})`)) return found;
  return unclobbered(rootOf(element)).querySelector(selector);
}

/** Nothing if the markup is wrong, and the link or form is then an ordinary one. */
function optionsOf(element: HTMLElement): SendOptions | void {
  const selector = attribute(element, 'data-remote-target');
  const target = selector ? findTarget(element, selector) : undefined;
  const swap = attribute(element, 'data-remote-swap') ?? 'replace';
  if (target === null) return reportMisuse(element, `has no target. Add ${selector} to the page.`);
  if (swap !== 'replace' && swap !== 'append') {
    return reportMisuse(element, 'has a wrong data-remote-swap. Use "replace" or "append".');
  }
  const detection = attribute(element, 'data-remote-detect-sign-in');
  return {
    ...limitsOf(element),
    target,
    swap,
    clear: attribute(element, 'data-remote-clear') !== null,
    detectSignIn: detection === null ? undefined : detection !== 'false',
    onInsert: startInShadowRoot,
  };
}

function connect(element: HTMLElement): Instance | void {
  const isForm = element instanceof HTMLFormElement;
  if (!isForm && !element.matches('a[href]')) {
    return reportMisuse(element, 'is no link or form. Put data-remote on <a href> or <form>.');
  }
  dropStaleMarks(element);
  if (!isForm && attribute(element, 'data-remote') === 'popover') {
    return connectRemotePopover(element, () => limitsOf(element), startInShadowRoot);
  }
  const scope = createScope();
  const destroyed = new AbortController();
  const take = (event: Event, read: () => Submission | undefined): void => {
    const submission = !event.defaultPrevented && read();
    const options = submission && optionsOf(element);
    if (!submission || !options) return;
    event.preventDefault();
    // A change that is on its way is seen through, even if its form has gone.
    void send(
      submission,
      submission.init.method === 'GET' ? { ...options, signal: destroyed.signal } : options,
    );
  };
  if (isForm) {
    scope.on(element, 'submit', (event) => {
      if (event.target === element) take(event, () => fromForm(element, event.submitter));
    });
  } else scope.on(element, 'click', (event) => take(event, () => fromLink(element, event)));
  // A link that an earlier response has replaced may still be the last one asked for.
  scope.defer(() => unclobbered(element).isConnected && destroyed.abort());
  return { destroy: scope.end };
}

const startedInShadowRoots = new Map<Instance, Element>();

/** Markup starts by itself only in the document, and nobody else knows of what Remote inserts. */
export function startInShadowRoot(added: Element[]): void {
  for (const [instance, element] of startedInShadowRoots) {
    if (unclobbered(element).isConnected) continue;
    startedInShadowRoots.delete(instance);
    instance.destroy();
  }
  for (const top of added.filter((one) => rootOf(one) instanceof ShadowRoot)) {
    const inner = unclobbered(top).querySelectorAll<HTMLElement>('[data-validate],[data-remote]');
    for (const element of [top as HTMLElement, ...inner]) {
      const view = unclobbered(element);
      if (view.matches('[data-validate]')) startedInShadowRoots.set(form(element), element);
      if (view.matches('[data-remote]')) startedInShadowRoots.set(remote(element), element);
    }
  }
}

/**
 * Starts a link or form, or returns the instance that is already running on it.
 *
 * @cssclass remote-popover - Is set on the popover of a link.
 * @cssclass remote-popover-header - Is set on the row that holds its title and close button.
 * @cssclass remote-popover-title - Is set on its title.
 * @cssclass remote-popover-close - Is set on its close button.
 * @cssclass remote-popover-body - Is set on the element that holds the page.
 * @cssclass remote-loading - Is set on the text that shows while the page loads.
 * @cssclass remote-error - Is set on a failure that is shown in a popover or a form.
 * @cssclass error - In a response with status 422, marks a field's error, as `form-error` does.
 * @cssclass remote-status {@internal}
 * @cssclass b {@internal} It is in the sample that tests the browser's sanitiser.
 *
 * @attr {'' | 'popover'} data-remote - Sends a link or form in the background. With `popover`, it
 *   opens a link's page in a popover, to which the popover's own attributes apply, such as
 *   `data-popover-position`.
 * @attr {string} data-remote-title - Sets the title of that popover.
 * @attr {string} data-remote-target - Names the element that receives an HTML response, as `#id` or
 *   by any other selector.
 * @attr {'replace' | 'append'} [data-remote-swap=replace] - With `append`, the response is added to
 *   the target, instead of replacing its content.
 * @attr {boolean} data-remote-placeholder - Marks an element in the target that fades out when
 *   something is appended.
 * @attr {boolean} data-remote-clear - Clears a form's editable fields after a success. Hidden,
 *   read-only and disabled fields are kept, and so is any field that was edited during the request.
 * @attr {'true' | 'false'} [data-remote-detect-sign-in=true] - With `false`, a redirect to a
 *   sign-in page is treated like any other redirect.
 * @attr {number} [data-remote-timeout=15000] - Sets the time limit, in milliseconds, in place of
 *   the one for the whole page.
 * @attr {number} [data-remote-max-bytes=2000000] - Sets the size limit, in bytes, in place of the
 *   one for the whole page.
 * @attr data-remote-busy {@internal}
 * @attr data-d {@internal} It is in the sample that tests the browser's sanitiser.
 *
 * @fires remote-start - Fires when the request is sent.
 * @fires remote-success - Fires when the request has succeeded and its response has been handled.
 *   Its `detail` is the response.
 * @fires remote-error - Fires when the request has failed or was refused.
 */
export function remote(element: HTMLElement): RemoteInstance {
  return startOnce('remote', element, () => connect(element)) ?? { destroy() {} };
}
