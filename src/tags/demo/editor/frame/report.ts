import { editorLine } from 'virtual:vitrine/words';
import { fill } from '../../../../base/words/fill.ts';
import type { Report } from '../protocol.ts';

export const report = (message: Report): void => parent.postMessage(message, '*');

/** The addresses of the scripts that hold the reader's code. */
export const editedScripts = new Set<string>();

export function reportFault(error: unknown, place = ''): void {
  const trace = `${place}\n${error instanceof Error ? error.stack : ''}`;
  const places = [...trace.matchAll(/(blob:[^\s)]+?):(\d+):\d+/g)];
  const line = places.find(([, address]) => editedScripts.has(address!))?.[2];
  report({ error: line ? fill(editorLine, { line, error }) : String(error) });
}

export function reportUncaughtFaults(): void {
  addEventListener('error', (event) => {
    // The browser's notice that it put off a resize is no fault of the code.
    if (event.message.startsWith('ResizeObserver loop')) return;
    event.preventDefault();
    reportFault(event.error ?? event.message, `${event.filename}:${event.lineno}:0`);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    reportFault(event.reason);
  });
}
