import { expect, test } from 'vitest';
import { sampleOfToken } from './choose-sample.ts';

test.each([
  ['--space-2', '0.5rem', { kind: 'length', width: 8 }],
  ['--space-3', 'calc((1rem + 2px)*2 - max(1px, 4px))', { width: 32 }],
  ['--text-field-padding', '8px', { kind: 'length' }],
  ['--icon-to-text', '8px', { kind: 'length' }],
  ['--space-huge', '90rem', { width: 128, isScaled: true }],
  ['--borderRadius-full', '9999px', { kind: 'radius', radius: 24 }],
  ['--radius-round', '50%', { radius: 24, isSquare: true }],
  ['--radius-none', '0', { radius: 0 }],
  ['--text-lg', '1.25rem', { kind: 'type', size: 20 }],
  ['--font-size-poster', '90rem', { size: 48, isScaled: true }],
  ['--font-sans', '"Noto Sans", system-ui', { family: "'Noto Sans', system-ui" }],
  ['--font-weight-bold', '700', { weight: 700 }],
  ['--leading-loose', '1.75', { size: 16, lineHeight: 28 }],
  ['--tracking-wide', '0.1em', { letterSpacing: 2.4 }],
  ['--text-title', 'italic 600 2rem / 1.2 Inter, serif', { size: 32, weight: 600, isItalic: true }],
  [
    '--lift',
    '0 1px 2px rgb(0 0 0 / 50%), inset 0 0 0 1px red',
    { layers: [{ y: 1, colour: '#00000080' }, { isInset: true }] },
  ],
  [
    '--shadow-m',
    '0 1px color-mix( in oklab, #000 calc(1 * 10% + 40%), transparent )',
    { layers: [{ colour: '#00000080' }] },
  ],
  ['--shadow-vast', '0 4000px 0 red', { isScaled: true, layers: [{ y: 20 }] }],
])('%s: %s has a sample', (name, value, sample) => {
  expect(sampleOfToken(name, value)).toMatchObject(sample);
});

test.each([
  ['--padding', '4px 8px'],
  ['--space-fluid', 'clamp(1rem, 2vw, 2rem)'],
  ['--space', 'calc(1px / 0)'],
  ['--space', 'calc(1px + 1)'],
  ['--breakpoint', '768px'],
  ['--z-index', '10'],
  ['--text-muted', '#777'],
  ['--font-style', 'italic'],
  ['--space', '1px; position: fixed'],
  ['--font-family', 'a"; } body { display: none'],
  ['--font-family', 'url(a.woff)'],
  ['--shadow', '0 0 1px url(a.svg)'],
])('%s: %s has none', (name, value) => {
  expect(sampleOfToken(name, value)).toBeUndefined();
});

test.each([
  ['size.space.400', 'number', { kind: 'length', width: 16 }],
  ['size.radius.400', 'number', { kind: 'radius', radius: 16 }],
  ['small', 'borderRadius', { kind: 'radius' }],
  ['body', 'fontSizes', { kind: 'type', size: 16 }],
  ['layer.top', 'number', undefined],
])('the bare number of %s, a %s, is taken for what it is', (name, type, sample) => {
  expect(sampleOfToken(name, '16', { type, value: 16 })).toEqual(
    sample && expect.objectContaining(sample),
  );
});
