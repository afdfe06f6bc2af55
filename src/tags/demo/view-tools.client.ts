import { isDark, onThemeChange } from '../../base/ui/theme-change.client.ts';
import type { View } from '../../frameworks/version.ts';

/** Runs the direction, theme and width tools. Returns a function that resets them. */
export function startViewTools(example: HTMLElement, onChange: (view: View) => void): () => void {
  const canvas = example.querySelector<HTMLElement>('.vt-canvas')!;
  const buttons = [...example.querySelectorAll<HTMLButtonElement>('.vt-example-tools button')];
  const initial = { isRightToLeft: document.dir === 'rtl', isInverted: false, width: '' };
  let state = initial;

  function show(change: Partial<typeof initial> = {}): void {
    state = { ...state, ...change };
    const showsDark = isDark() !== state.isInverted;
    canvas.style.setProperty('--vt-frame-width', state.width);
    for (const button of buttons) {
      const isPressed = {
        direction: state.isRightToLeft,
        contrast: showsDark,
        width: button.value === state.width,
      }[button.dataset.tool!];
      if (isPressed !== undefined) button.ariaPressed = String(isPressed);
    }
    onChange({ theme: showsDark ? 'dark' : 'light', dir: state.isRightToLeft ? 'rtl' : 'ltr' });
  }

  for (const button of buttons) {
    button.addEventListener('click', () => {
      const { tool } = button.dataset;
      if (tool === 'direction') show({ isRightToLeft: !state.isRightToLeft });
      if (tool === 'contrast') show({ isInverted: !state.isInverted });
      if (tool === 'width') show({ width: button.value });
    });
  }
  onThemeChange(() => show({ isInverted: false }));
  show();
  return () => show(initial);
}
