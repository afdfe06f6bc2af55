import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crop } from './crop.ts';

const picture = { width: 240, height: 160 };
const subject = (left, top, width, height, more = {}) => ({
  box: { left, top, right: left + width, bottom: top + height },
  isRightToLeft: false,
  ...more,
});

test('a small control is centred at its real size', () => {
  expect(crop(subject(100, 200, 80, 40), picture)).toEqual({
    scale: 1,
    x: -20,
    y: -140,
    isCut: false,
  });
});

test('a dialog that nearly fits is shown whole, and a long form from its top', () => {
  expect(crop(subject(0, 0, 400, 290), picture).isCut).toBe(false);
  expect(crop(subject(0, 0, 340, 900), picture)).toMatchObject({ scale: 0.55, y: 16, isCut: true });
});

test('what is too wide to read is shown from where its lines start', () => {
  expect(crop(subject(0, 0, 2000, 100), picture).x).toBe(16);
  const { x, scale } = crop(subject(0, 0, 2000, 100, { isRightToLeft: true }), picture);
  expect(x + 2000 * scale).toBe(picture.width - 16);
});

test('the frame of a drawer covers the whole picture', () => {
  const length = fc.integer({ min: 1, max: 400 });
  const within = { width: 440, height: 640 };
  fc.assert(
    fc.property(length, length, length, length, (left, top, width, height) => {
      const { scale, x, y } = crop(subject(left, top, width, height, { within }), picture);
      expect(Math.max(x, y)).toBeLessThan(0.01);
      expect(x + within.width * scale).toBeGreaterThan(picture.width - 0.01);
      expect(y + within.height * scale).toBeGreaterThan(picture.height - 0.01);
    }),
    { seed: 1 },
  );
});
