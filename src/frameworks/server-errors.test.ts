import { expect, test } from 'vitest';
import { needsBrowser } from './server-errors.ts';

function errorOf(render) {
  try {
    render();
  } catch (error) {
    return error;
  }
  throw new Error('It did not fail.');
}

test.each([
  () => window.innerWidth,
  () => devicePixelRatio * 2,
  () => new FileReader(),
  () => localStorage.getItem('theme'),
  () => globalThis.matchMedia('print'),
  () => new globalThis.ResizeObserver(() => {}),
  () => globalThis.document.body,
  () => globalThis.location.href,
  () => class extends globalThis.HTMLElement {},
  () => ({}) instanceof globalThis.Element,
  () => navigator.clipboard.writeText(''),
  (win = globalThis) => win.getComputedStyle(null),
])('%s needs a browser', (render) => {
  expect(needsBrowser(errorOf(render))).toBe(true);
});

test.each([
  () => widnow.innerWidth,
  () => globalThis.matchMedai('print'),
  (props = {}) => props.open(),
  (props = {}) => props.document.body,
  () => navigator.userAgent.missing(),
  () => JSON.parse('window'),
])('%s is a mistake', (render) => {
  expect(needsBrowser(errorOf(render))).toBe(false);
});
