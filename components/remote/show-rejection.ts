import { create } from '../create.ts';
import { unclobbered } from '../unclobbered.ts';
import { attribute, moveFocus } from './dom.ts';
import { insert, type Placing } from './insert.ts';
import { carryFiles, type SentFields } from './sent-fields.ts';
import { makeIdsUnique } from './unique-ids.ts';

const summaries = '.form-summary,[role=alert]';
const messages = '.form-error,.error';

/** The forms that came with a 422, and so hold the server's errors. */
const rejected = new WeakSet<Element>();

interface Rejection extends Placing {
  fields: SentFields;
  mayReplace: boolean;
}

function findFreshForm(content: DocumentFragment, form: Element): HTMLFormElement | undefined {
  const forms = [...content.querySelectorAll('form')];
  const id = attribute(form, 'id');
  return (
    forms.find((one) => id && attribute(one, 'id') === id) ??
    forms.find((one) => unclobbered(one).querySelector(`${summaries},[aria-invalid=true]`)) ??
    forms[0]
  );
}

function replaceForm(
  content: DocumentFragment,
  form: HTMLElement,
  fresh: HTMLFormElement,
  rejection: Rejection,
): HTMLElement {
  const view = unclobbered(fresh);
  const summary = content.querySelector<HTMLElement>(summaries);
  const outside = [...content.querySelectorAll(`${summaries},${messages}`)].filter(
    (one) => !unclobbered(one).closest('form'),
  );
  view.prepend(
    ...outside.filter((one) => !outside.some((other) => other !== one && other.contains(one))),
  );
  // The next try must stay in place too, whether or not the server repeats these.
  for (const { name, value } of unclobbered(form).attributes) {
    if (name.startsWith('data-remote') && !view.hasAttribute(name)) view.setAttribute(name, value);
  }
  carryFiles(form, fresh);
  rejection.fields.carryEdits(fresh);
  const errors =
    summary ??
    view.querySelector<HTMLElement>('[aria-invalid=true]') ??
    view.querySelector<HTMLElement>(messages);
  // With no errors that can be picked out, all of the response is shown.
  const replacement = errors ? fresh : create('div', '', content);
  const shown = new DocumentFragment();
  shown.append(replacement);
  insert(shown, form, 'outer', rejection);
  rejected.add(fresh);
  return errors ?? replacement;
}

function addErrors(content: DocumentFragment, form: HTMLElement): HTMLElement {
  const summary = content.querySelector<HTMLElement>(summaries);
  const errors = summary ? [summary] : [...content.querySelectorAll(messages)];
  if (!errors.length) content.querySelectorAll('form').forEach((one) => unclobbered(one).remove());
  const holder = create('div', 'remote-error', ...(errors.length ? errors : [content]));
  makeIdsUnique(holder, form, []);
  unclobbered(form).prepend(holder);
  return summary ?? holder;
}

/**
 * Shows a 422 in the form's place, with focus on the errors. A form that must stay gets only the
 * errors. Returns whether they can be seen, as the form may have been closed or removed meanwhile.
 */
export function showRejection(
  content: DocumentFragment,
  form: HTMLElement,
  rejection: Rejection,
): boolean {
  const fresh = rejection.mayReplace && findFreshForm(content, form);
  const errors = fresh ? replaceForm(content, form, fresh, rejection) : addErrors(content, form);
  moveFocus(errors);
  return unclobbered(errors).checkVisibility();
}

/** Once a form that came with a 422 has been accepted, its errors are out of date. */
export function dropRejection(form: Element): void {
  if (!rejected.delete(form)) return;
  const { querySelectorAll } = unclobbered(form);
  querySelectorAll('.form-summary,.form-error').forEach((error) => error.remove());
  querySelectorAll('[aria-invalid=true]').forEach((field) => field.removeAttribute('aria-invalid'));
}
