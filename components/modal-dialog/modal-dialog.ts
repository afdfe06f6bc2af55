import { reportMisuse } from '../report-misuse.ts';
import { startOnce } from '../start-once.ts';
import { checkName, connectDialog } from './connect-dialog.ts';

export interface ModalDialogInstance {
  /** Closes the dialog, and removes every listener and observer. */
  destroy(): void;
}

/**
 * Starts a `dialog.modal-dialog`, or returns the instance that is already running on it.
 *
 * @cssclass modal-dialog - On a `<dialog>`, styles it and marks it for the script.
 * @cssclass modal-dialog-take-over - On the dialog, makes it fill the screen.
 * @cssclass modal-dialog-content - On the dialog's child, holds the header, body and footer.
 * @cssclass modal-dialog-header - Stays in view at the top, except on a very short screen.
 * @cssclass modal-dialog-body - Pads the main content.
 * @cssclass modal-dialog-footer - Stays in view at the bottom, except on a very short screen.
 * @cssclass modal-dialog-title - On a heading, styles the title.
 *
 * @attr {'any' | 'closerequest' | 'none'} closedby - On the dialog. With `closerequest` or `none`,
 *   clicks on the backdrop are ignored.
 * @attr {string} commandfor - On a button, points to the dialog by its `id`.
 * @attr {'show-modal' | 'close' | 'request-close'} command - On that button. `show-modal` opens the
 *   dialog, and `close` closes it. `request-close` fires `cancel`, and closes it unless that is
 *   prevented.
 * @attr data-vt-lock {@internal}
 *
 * @fires {Event} cancel - Fires when Escape, the backdrop or `request-close` asks to close the
 *   dialog.
 * @fires {Event} close - Fires after the dialog has closed, whatever the cause.
 */
export function modalDialog(element: HTMLElement): ModalDialogInstance {
  const instance = startOnce('modal-dialog', element, () => {
    if (element.localName !== 'dialog')
      return reportMisuse(element, 'is no dialog. Use a plain <dialog>.');
    checkName(element);
    return { destroy: connectDialog(element as HTMLDialogElement) };
  });
  return instance ?? { destroy() {} };
}
