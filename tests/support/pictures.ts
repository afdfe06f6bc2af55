import { expect } from './test.ts';

/** Frames load a few at a time, which is slow on a busy machine. */
const timeout = 45_000;

export const cardOf = (page, name) =>
  page.locator('.vt-card').filter({ has: page.getByRole('link', { name, exact: true }) });

/** Waits until each picture in the viewport is shown, or is known to have nothing to show. */
export const picturesSettled = (page) =>
  page.waitForFunction(
    () =>
      [...document.querySelectorAll('.vt-picture:not([data-state])')]
        .map((picture) => picture.getBoundingClientRect())
        .every(({ top, bottom }) => bottom < 0 || top > innerHeight),
    undefined,
    { timeout },
  );

/** Expects the middle of `text` to be drawn inside the picture on a card. */
export async function expectInPicture(page, name, text) {
  const picture = cardOf(page, name).locator('.vt-picture');
  await expect(picture, name).toHaveAttribute('data-state', 'shown', { timeout });
  const shown = picture.locator('iframe').contentFrame().getByText(text).first();
  await expect(shown, name).toBeVisible();
  const shares = await shown.evaluate((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const frame = frameElement.getBoundingClientRect();
    const box = frameElement.parentElement.getBoundingClientRect();
    const scale = frame.width / innerWidth;
    return [
      (frame.left + (left + width / 2) * scale - box.left) / box.width,
      (frame.top + (top + height / 2) * scale - box.top) / box.height,
    ];
  });
  expect(Math.min(...shares), name).toBeGreaterThan(0);
  expect(Math.max(...shares), name).toBeLessThan(1);
}
