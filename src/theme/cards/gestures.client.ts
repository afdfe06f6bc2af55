import type { Gesture } from './picture-model.ts';
import type { FrameWindow } from './restrain.client.ts';

const arriving = 'pointerover pointerenter mouseover mouseenter pointermove mousemove';

function send(target: HTMLElement, types: string, more: PointerEventInit = {}): void {
  const view = target.ownerDocument.defaultView as FrameWindow;
  const { left, top, width, height } = target.getBoundingClientRect();
  for (const type of types.split(' ')) {
    const init = {
      view,
      bubbles: !/enter$|^focus$/.test(type),
      cancelable: true,
      composed: true,
      clientX: left + width / 2,
      clientY: top + height / 2,
      pointerType: 'mouse',
      isPrimary: true,
      // The mouse's id, which a library may capture.
      pointerId: 1,
      ...more,
    };
    target.dispatchEvent(new view.PointerEvent(type, init));
  }
}

function press(control: HTMLElement): void {
  const view = control.ownerDocument.defaultView as FrameWindow;
  // Added last, so that a library which takes over a link has had its turn.
  view.addEventListener('click', (event) => control.closest('a') && event.preventDefault(), {
    once: true,
  });
  send(control, 'pointerdown mousedown', { buttons: 1, detail: 1, pressure: 0.5 });
  control.focus();
  if (control.localName === 'input') send(control, 'focus focusin');
  send(control, 'pointerup mouseup click', { detail: 1 });
}

function hover(control: HTMLElement): void {
  const view = control.ownerDocument.defaultView as FrameWindow;
  const { setTimeout } = view;
  // A tooltip's delay is for a pointer that is only passing.
  Reflect.set(view, 'setTimeout', (action: TimerHandler, _: number, ...values: unknown[]) =>
    setTimeout(action, 0, ...values),
  );
  send(control, arriving);
  view.setTimeout = setTimeout;
}

function pressSecondButton(area: HTMLElement): void {
  // Near the start, as the menu opens to the side.
  const clientX = area.getBoundingClientRect().left + 8;
  send(area, 'pointerdown contextmenu', { button: 2, buttons: 2, clientX });
}

function pressDownArrow(control: HTMLElement): void {
  const view = control.ownerDocument.defaultView as FrameWindow;
  const init = { key: 'ArrowDown', code: 'ArrowDown', keyCode: 40, bubbles: true, composed: true };
  for (const type of ['keydown', 'keyup'])
    control.dispatchEvent(new view.KeyboardEvent(type, init));
}

/** The events that a library would get from a reader. */
export const perform: Record<Gesture | 'arrow', (control: HTMLElement) => void> = {
  press,
  hover,
  context: pressSecondButton,
  arrow: pressDownArrow,
};
