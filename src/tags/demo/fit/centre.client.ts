import { hasGeneratedContent, isPainted } from '../painted.client.ts';

/** A demo that is taller than this, in pixels, or has more elements, is a layout and not a control. */
const [mostHeight, mostElements] = [200, 200];
/** These change their width as they are used, or are read from the start of the line. */
const wide = 'table, form, details, [role=tablist], [role=grid], [role=tree]';

/** Whether its own width cannot be seen, as that of a row or a paragraph cannot. */
const isOnlyWrapper = (element: Element): boolean =>
  !element.shadowRoot &&
  !element.matches('button') &&
  !isPainted(element) &&
  !hasGeneratedContent(element);

/** How much of its width a demo leaves empty. None, if taking that away would change how it looks. */
function spareWidth(demo: HTMLElement): number {
  const elements = [demo, ...demo.querySelectorAll('*')];
  if (demo.offsetHeight > mostHeight || elements.length > mostElements || demo.querySelector(wide))
    return 0;
  const measure = (): DOMRect[] => elements.map((one) => one.getBoundingClientRect());
  const natural = measure();
  demo.style.width = 'fit-content';
  const narrow = measure();
  demo.style.width = '';
  const looksTheSame = elements.every((element, index) => {
    const [before, after] = [natural[index]!, narrow[index]!];
    const keeps = (side: 'x' | 'y' | 'width' | 'height'): boolean =>
      Math.abs(before[side] - after[side]) < 1;
    return (
      keeps('y') && keeps('height') && ((keeps('x') && keeps('width')) || isOnlyWrapper(element))
    );
  });
  return looksTheSame && narrow[0]!.width > 0 ? natural[0]!.width - narrow[0]!.width : 0;
}

/**
 * Keeps a library's small demo in the middle of its frame. A margin, unlike `auto`, leaves a button
 * where it is when a click changes the text beside it.
 */
export function keepCentred(canvas: HTMLElement): void {
  const demo = canvas.querySelector<HTMLElement>('.vt-demo')!;
  function centre(): void {
    demo.style.marginInlineStart = '';
    // With the site's look, canvas.css has done it as it does in the page itself.
    if (getComputedStyle(document.documentElement).getPropertyValue('--vt-canvas')) return;
    demo.style.marginInlineStart = `${Math.floor(spareWidth(demo) / 2)}px`;
  }
  // Not in the observer's own turn, which must not change the size that it reports.
  new ResizeObserver(() => requestAnimationFrame(centre)).observe(canvas);
  new MutationObserver(centre).observe(demo, { attributeFilter: ['data-ready'] });
  void document.fonts.ready.then(centre);
  centre();
}
