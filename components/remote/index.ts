import { autoStart } from '../auto-start.ts';
import '../popup-message/index.ts';
import { remote } from './remote.ts';

export { remote };
export { fade, type FadeOptions } from './fade.ts';
export { handle, type RemoteHandler } from './handlers.ts';
export { request, type RequestOptions } from './request.ts';
export { configureRemote, type RemoteSettings, type RemoteWords } from './settings.ts';
export type { RemoteAnswer } from './exchange.ts';
export type { RemoteError } from './remote-error.ts';
export type { Packet } from './packet.ts';

autoStart('remote', '[data-remote]', remote);
