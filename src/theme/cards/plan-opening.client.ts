import { perform } from './gestures.client.ts';
import { elementsIn } from './marks.client.ts';
import type { Gesture } from './picture-model.ts';

/** One way in which an example's overlay might open. */
export interface Attempt {
  opener: HTMLElement | undefined;
  /** Whether there is reason to think that it will, and so to wait longer. */
  isLikely: boolean;
  run(): void;
}

const declared =
  '[aria-haspopup]:not([aria-haspopup="false"]), [role="combobox"], [popovertarget], [commandfor]';
const button = 'button:not([role], [aria-pressed]), [role="button"], a[href], [aria-expanded]';
const control = `${declared}, ${button}, button, input, select, textarea, [tabindex="0"]`;

/** An example with more controls than this is not about what one of them opens. */
const fewControls = 2;
const mostTried = 3;

const sendsForm = (element: HTMLElement): boolean =>
  element.localName === 'button' &&
  Boolean((element as HTMLButtonElement).form) &&
  (element as HTMLButtonElement).type !== 'button';

const isUsable = (element: HTMLElement): boolean =>
  element.checkVisibility({ visibilityProperty: true }) &&
  !element.matches('select, :disabled, [aria-disabled="true"], [aria-expanded="true"]') &&
  !sendsForm(element);

/** For an overlay with no opener, as in a page from `vitrine discover`, or one that only CSS shows. */
function showDirectly(elements: HTMLElement[]): void {
  for (const element of elements) {
    if (element.localName.includes('-') && Reflect.get(element, 'open') === false)
      Reflect.set(element, 'open', true);
    else if (element.matches('dialog:not([open])')) (element as HTMLDialogElement).showModal();
    else if (element.matches('[popover]')) element.showPopover();
    else if (element.matches('[role="tooltip"]'))
      Object.assign(element.style, { display: 'block', visibility: 'visible', opacity: '1' });
    else continue;
    return;
  }
}

/** What to try, in order. `gesture` is given if the example's page is known to be about an overlay. */
export function planOpening(
  demo: HTMLElement,
  gesture: Gesture | undefined,
  isBlank: boolean,
): Attempt[] {
  const elements = elementsIn(demo.ownerDocument.body);
  const controls = elements.filter((one) => one.matches(control) && one.checkVisibility());
  const usable = controls.filter(isUsable);
  const matching = (selector: string): HTMLElement[] =>
    usable.filter((one) => one.matches(selector));
  const attempts = (
    name: keyof typeof perform,
    openers: HTMLElement[],
    isLikely = false,
  ): Attempt[] =>
    openers
      .slice(0, mostTried)
      .map((opener) => ({ opener, isLikely, run: () => perform[name](opener) }));
  const direct = { opener: undefined, isLikely: false, run: () => showDirectly(elements) };

  if (isBlank) return [direct];
  if (gesture === 'hover' || gesture === 'context') {
    const firstLeaf = elementsIn(demo).filter(
      (one) => one.childElementCount === 0 && one.checkVisibility(),
    );
    const targets = gesture === 'hover' && usable.length > 0 ? usable : firstLeaf;
    return [...attempts(gesture, targets.slice(0, 1), true), direct];
  }
  if (!gesture && controls.length > fewControls) return [];

  const openers = matching(declared);
  const others = matching(gesture ? `${button}, input:is([type="text"], :not([type]))` : button);
  const plain = others.filter((one) => !openers.includes(one));
  const fields = matching('[role="combobox"]');
  return [
    ...attempts('press', openers.slice(0, 1), fields.length === 0),
    ...attempts('arrow', fields.slice(0, 1)),
    ...(gesture || openers.length > 0 ? [] : attempts('hover', plain.slice(0, 1))),
    ...attempts(
      'press',
      gesture ? plain : plain.slice(0, 1),
      Boolean(gesture) && plain.length === 1,
    ),
    ...(gesture ? [direct] : []),
  ];
}
