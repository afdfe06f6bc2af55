import type { ReadWindow } from './part.ts';

/** Runs in the page. A pattern presses whatever it finds, and a link or a form would take the example away. */
export function stayOnPage(): void {
  const counted: ReadWindow = window;
  const stay = (event: Event): void => {
    if (!event.defaultPrevented) counted.vitrineDepartures = (counted.vitrineDepartures ?? 0) + 1;
    event.preventDefault();
  };
  const onClick = (event: Event): void => {
    const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    const href = link?.getAttribute('href') ?? '#';
    if (!/^(#|javascript:)/.test(href)) stay(event);
  };
  const onSubmit = (event: Event): void => {
    const method =
      (event as SubmitEvent).submitter?.getAttribute('formmethod') ??
      (event.target as Element).getAttribute('method');
    if (method?.toLowerCase() !== 'dialog') stay(event);
  };
  // Added as the event sets out, they come after the page's own listeners, which may ask whether it was prevented.
  for (const [type, listener] of Object.entries({ click: onClick, submit: onSubmit })) {
    const goLast = (): void => {
      removeEventListener(type, listener);
      addEventListener(type, listener);
    };
    addEventListener(type, goLast, true);
  }
}
