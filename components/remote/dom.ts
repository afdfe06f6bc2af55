import { unclobbered } from '../unclobbered.ts';

export const attribute = (element: Element | null | undefined, name: string): string | null =>
  unclobbered(element)?.getAttribute(name) ?? null;

export const fieldsOf = (form: Element): HTMLInputElement[] =>
  [...unclobbered(form as HTMLFormElement).elements] as HTMLInputElement[];

export function emit(element: Element, type: string, detail: unknown): void {
  unclobbered(element).dispatchEvent(new CustomEvent(type, { bubbles: true, detail }));
}

export function moveFocus(element: HTMLElement): void {
  const view = unclobbered(element);
  if (view.tabIndex < 0) view.tabIndex = -1;
  view.focus();
}

/** The scheme is compared too, because a `blob:` URL has the origin of its maker. */
export const isOwnOrigin = (url: URL): boolean =>
  url.origin === location.origin && url.protocol === location.protocol;
