import { create } from '../create.ts';
import { modalDialog } from '../modal-dialog/modal-dialog.ts';
import { enqueue } from './queue.ts';

export interface PopupMessageOptions {
  /**
   * The label of the main button.
   * @default 'OK'
   */
  okLabel?: string;
  /**
   * `error` marks a failure. `danger` marks a question that cannot be undone: the main button is
   * red, and focus starts on the other.
   * @default 'neutral'
   */
  tone?: 'neutral' | 'error' | 'danger';
}

export interface ConfirmMessageOptions extends PopupMessageOptions {
  /**
   * The label of the button that declines.
   * @default 'Cancel'
   */
  cancelLabel?: string;
}

export interface ReplaceAlertOptions extends PopupMessageOptions {
  /**
   * The title of every alert.
   * @default 'Message'
   */
  title?: string;
}

function show(
  title: string,
  message: string | Node,
  { okLabel = 'OK', tone = 'neutral' }: PopupMessageOptions = {},
  cancelLabel?: string,
): Promise<boolean> {
  const heading = create('h2', 'modal-dialog-title popup-message-title', title);
  const body = create('div', 'popup-message-body', message);
  const footer = create('div', 'modal-dialog-footer');
  const dialog = create('dialog', 'modal-dialog popup-message', heading, body, footer);
  const addButton = (label: string, classes: string, returnValue?: string): HTMLElement => {
    const button = create('button', `popup-message-button button${classes}`, label);
    button.onclick = () => dialog.close(returnValue);
    footer.append(button);
    return button;
  };
  const isDanger = tone === 'danger';
  const cancel = cancelLabel !== undefined && addButton(cancelLabel, '');
  const ok = addButton(okLabel, isDanger ? ' button-danger' : ' button-primary', 'ok');
  ((isDanger && cancel) || ok).autofocus = true;

  // Only one message is in the page at a time, so the ids are unique.
  dialog.setAttribute('aria-labelledby', (heading.id = 'vt-message-title'));
  dialog.setAttribute('aria-describedby', (body.id = 'vt-message-body'));
  dialog.role = 'alertdialog';
  dialog.dataset.tone = tone;
  document.body.append(dialog);
  const instance = modalDialog(dialog);
  dialog.showModal();

  return new Promise((resolve) => {
    dialog.onclose = () => {
      instance.destroy();
      dialog.remove();
      resolve(dialog.returnValue === 'ok');
    };
  });
}

/**
 * Shows a message with one button, after any earlier messages. Resolves when it is dismissed.
 *
 * @cssclass popup-message - Is set on the dialog.
 * @cssclass popup-message-title - Is set on the heading.
 * @cssclass popup-message-body - Is set on the message.
 * @cssclass popup-message-button - Is set on each button.
 *
 * @attr {'neutral' | 'error' | 'danger'} data-tone - Is set on the dialog, and holds the tone.
 */
export async function popupMessage(
  title: string,
  message: string | Node,
  options?: PopupMessageOptions,
): Promise<void> {
  await enqueue(() => show(title, message, options));
}

/** Asks a question, after any earlier messages. Resolves to true only for the main button. */
export function confirmMessage(
  title: string,
  message: string | Node,
  options?: ConfirmMessageOptions,
): Promise<boolean> {
  return enqueue(() => show(title, message, options, options?.cancelLabel ?? 'Cancel'));
}

/** Routes `window.alert` to `popupMessage`. Returns a function that undoes it. */
export function replaceAlert(options?: ReplaceAlertOptions): () => void {
  const original = window.alert;
  // As natively, `alert()` shows nothing and `alert(undefined)` shows "undefined".
  window.alert = (...values: unknown[]) => {
    void popupMessage(options?.title ?? 'Message', values.length ? `${values[0]}` : '', options);
  };
  return () => {
    window.alert = original;
  };
}
