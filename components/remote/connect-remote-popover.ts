import { create } from '../create.ts';
import { byId, contains, focusedElement } from '../flat-tree.ts';
import { sharedByCopies } from '../instances.ts';
import { connectPopover, type PopoverInstance } from '../popover/connect-popover.ts';
import { createScope } from '../scope.ts';
import { unclobbered } from '../unclobbered.ts';
import { markBusy } from './busy.ts';
import { attribute, emit } from './dom.ts';
import { watchDraft } from './draft.ts';
import { exchange, type ExchangeOptions } from './exchange.ts';
import { insert, type Placing } from './insert.ts';
import { isRemoteError, remoteError } from './remote-error.ts';
import { settingsFor } from './settings.ts';
import { addWords } from './show-failure.ts';
import { fromLink, referrerPolicyOf } from './submission.ts';
import { freshId, makeIdsUnique } from './unique-ids.ts';

const button = (className: string, label: string): HTMLElement =>
  Object.assign(create('button', className, label), { type: 'button' });

const runningPopovers = (): WeakSet<Element> =>
  sharedByCopies('remote-popovers', () => new WeakSet());

/** A restored snapshot of the page holds a lifeless copy of the link's popover. */
function dropRestoredPopover(link: HTMLElement): void {
  const copy = byId(link, attribute(link, 'aria-controls'));
  if (copy?.matches('.remote-popover') && !runningPopovers().has(copy)) copy.remove();
}

/** A link that opens its page in a dialog popover, for both frameworks. */
export function connectRemotePopover(
  link: HTMLElement,
  optionsNow: () => ExchangeOptions,
  onInsert: Placing['onInsert'],
): PopoverInstance {
  dropRestoredPopover(link);
  const scope = createScope();
  const title = Object.assign(create('h2', 'remote-popover-title'), {
    id: freshId('remote-title'),
  });
  const close = button('remote-popover-close popover-close', '×');
  const body = create('div', 'remote-popover-body');
  const content = create(
    'div',
    'popover-content remote-popover',
    create('div', 'remote-popover-header', title, close),
    body,
  );
  Object.assign(content, {
    role: 'dialog',
    id: link.dataset.popoverId ?? freshId('remote'),
    popover: 'auto',
  });
  content.setAttribute('aria-labelledby', title.id);
  runningPopovers().add(content);
  // The page may bring a form, and forms cannot be nested.
  unclobbered(link.closest('form'))?.after(content);

  let loading: AbortController | undefined;
  let loadedHref: string | null = null;
  const draft = watchDraft(content, scope);
  let isSecondClick = false;
  let clickedAt = -Infinity;

  async function load(): Promise<void> {
    const options = optionsNow();
    const { words } = settingsFor(options);
    loading?.abort();
    const { signal } = (loading = new AbortController());
    const url = new URL((link as HTMLAnchorElement).href);
    loadedHref = attribute(link, 'href');
    draft.forget();
    close.ariaLabel = words.close;
    title.textContent = link.dataset.remoteTitle ?? link.ariaLabel ?? link.textContent;
    if (contains(body, focusedElement())) close.focus();
    body.replaceChildren(create('p', 'remote-loading', words.loading));
    const endBusy = markBusy(link);
    signal.addEventListener('abort', endBusy);
    emit(link, 'remote-start', { url: url.href });
    try {
      const init = { signal, referrerPolicy: referrerPolicyOf(link) };
      const answer = await exchange(url, init, options).finally(endBusy);
      signal.throwIfAborted();
      if (answer.content) {
        const heading = answer.content.querySelector('h1');
        title.textContent =
          link.dataset.remoteTitle ?? (heading?.textContent || answer.title || title.textContent);
        heading?.remove();
        insert(answer.content, body, 'replace', { updated: title.textContent!, onInsert });
        const first = body.querySelector<HTMLElement>('[autofocus]');
        if (link.matches(':focus') || close.matches(':focus')) first?.focus();
      } else if ('result' in answer) popover.hide();
      else throw remoteError('empty');
      emit(link, 'remote-success', answer);
    } catch (error) {
      if (signal.aborted) return;
      addWords(error, options);
      if (!isRemoteError(error)) reportError(error);
      const message = create(
        'p',
        'remote-error',
        isRemoteError(error) ? error.message : words.malformed,
      );
      message.role = 'alert';
      const retry = button('button', words.retry);
      retry.addEventListener('click', load);
      body.replaceChildren(message, retry);
      emit(link, 'remote-error', { error });
    }
  }

  // Comes before the listener of the popover, which would prevent the navigation.
  const screenClick = (event: MouseEvent): void => {
    // Firefox may count the second click as a first one.
    const isHasty =
      event.detail > 0 && link.ariaBusy === 'true' && event.timeStamp - clickedAt < 500;
    clickedAt = event.timeStamp;
    if (!fromLink(link, event)) event.stopImmediatePropagation();
    else if ((event.detail === 2 || isHasty) && link.ariaDisabled !== 'true') {
      // The browser took the second press of a double click for an outside press.
      event.preventDefault();
      event.stopImmediatePropagation();
      isSecondClick = body.hasChildNodes();
      popover.show();
      isSecondClick = false;
    }
  };
  scope.on(link, 'click', screenClick);
  scope.on(link, 'popover-change', ({ detail }) => {
    if (!detail.expanded || isSecondClick) return;
    if (!draft.has() || loadedHref !== attribute(link, 'href')) return void load();
    // The page may have gained its ids while it was away.
    makeIdsUnique(body, link, [body]);
    onInsert([body]);
  });
  const popover = connectPopover(link, content);

  return {
    ...popover,
    destroy() {
      loading?.abort();
      popover.destroy();
      scope.end();
      content.remove();
    },
  };
}
