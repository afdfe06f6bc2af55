import { create } from '../create.ts';
import { closest } from '../flat-tree.ts';
import { popupMessage } from '../popup-message/popup-message.ts';
import { moveFocus } from './dom.ts';
import { isRemoteError, type RemoteError } from './remote-error.ts';
import { settingsFor, type RemoteSettings } from './settings.ts';

export function addWords(error: unknown, settings: RemoteSettings): void {
  if (!isRemoteError(error)) return;
  error.message ||= settingsFor(settings).words[error.code].replace('{status}', `${error.status}`);
}

/** A modal would close a popover, so inside one the failure is shown in `place`. */
export function showFailure(
  error: RemoteError,
  settings: RemoteSettings,
  place?: Element | null,
): void {
  const { words } = settingsFor(settings);
  const message = create('div', '', error.message);
  if (error.code === 'signIn' && error.url) {
    const link = Object.assign(create('a', '', words.signInLink), {
      href: error.url,
      target: '_blank',
    });
    message.append(' ', link);
  }
  if (place && !error.redirect) {
    Object.assign(message, { className: 'remote-error', role: 'alert' });
    place.prepend(message);
    if (closest(place, ':popover-open')) return moveFocus(message);
  }
  void popupMessage(words.errorTitle, message.parentNode ? error.message : message, {
    tone: 'error',
    okLabel: words.ok,
  }).then(() => error.redirect && location.assign(error.redirect));
}
