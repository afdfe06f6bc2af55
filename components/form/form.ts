import { reportMisuse } from '../report-misuse.ts';
import { startOnce } from '../start-once.ts';
import { connectForm } from './connect-form.ts';
import type { Control } from './questions.ts';

export interface FormOptions {
  /** Returns the error message for a control. Return nothing to keep the usual message. */
  message?: (control: Control) => string | undefined;
}

export interface FormInstance {
  /** Shows the errors, as a submit would, and returns whether the form is valid. */
  validate(): boolean;
  /** Removes the errors and listeners that it added, and restores the browser's validation. */
  destroy(): void;
}

export interface FormInvalidDetail {
  /** The errors, in the order of the page. */
  errors: Array<{ control: Control; message: string }>;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'form-invalid': CustomEvent<FormInvalidDetail>;
  }
}

/**
 * Starts validating a form, or returns the instance that is already running on it.
 *
 * @cssclass form-field - Holds one control with its label, hint and error.
 * @cssclass form-fieldset - On a `<fieldset>`, holds a group with its legend, hint and error.
 * @cssclass form-label - Styles a field's `<label>`.
 * @cssclass form-legend - Styles a group's `<legend>`.
 * @cssclass form-hint - Styles a hint.
 * @cssclass form-control - Styles an `<input>`, a `<select>` or a `<textarea>`.
 * @cssclass form-choice - Puts a radio or checkbox in a row with its label.
 * @cssclass form-error - Marks the error of a field or group, from the script or from your server.
 * @cssclass form-summary - Marks the list of errors at the start of the form.
 * @cssclass form-summary-title - Styles the heading of that list.
 *
 * @attr {boolean} data-validate - On a `<form>`, starts validating it.
 * @attr {boolean} data-required - On a fieldset, requires at least one of its radios or checkboxes.
 * @attr {string} data-error - On a control, its `.form-field` or a fieldset around it, gives the
 *   error message.
 * @attr {string} data-error-* - Gives the message for one rule, as `data-error-too-short` does. It
 *   comes before `data-error`.
 * @attr {string} [data-summary-title='There is a problem'] - On the form, sets the heading of the
 *   summary.
 * @attr {string} data-required-message - On the form, replaces "Select at least one option."
 * @attr {string} [data-invalid-message='Check this field.'] - On the form, sets the message for a
 *   custom element that has none.
 * @attr {boolean} formnovalidate - On a submit button, skips the check.
 *
 * @fires form-invalid - Fires on the form when errors are shown, and bubbles. Its `detail.errors`
 *   lists each invalid control with its message, in the order of the page.
 */
export function form(element: HTMLElement, options?: FormOptions): FormInstance {
  const start = (): (FormInstance & { options: FormOptions }) | void => {
    const settings: FormOptions = {};
    const connection = connectForm(element, settings);
    return connection && { ...connection, options: settings };
  };
  const instance =
    element instanceof HTMLFormElement
      ? startOnce('form', element, start)
      : reportMisuse(element, 'is no form. Put data-validate on a <form>.');
  if (instance) Object.assign(instance.options, options);
  return instance ?? { validate: () => true, destroy() {} };
}
