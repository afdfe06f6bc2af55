/** Elements that the browser draws, whatever their styles are. */
export const drawn = 'img, svg, canvas, video, iframe, input, select, textarea, progress, meter';

export const isClear = (colour: string): boolean => /^rgba\(.*, 0\)$|\/ 0\)$/.test(colour);

export const hasGeneratedContent = (element: Element): boolean =>
  ['::before', '::after'].some((part) => getComputedStyle(element, part).content !== 'none');

/** Whether the element's own box can be seen, apart from what is in it. */
export const isPainted = (element: Element, style = getComputedStyle(element)): boolean =>
  element.matches(drawn) ||
  !isClear(style.backgroundColor) ||
  style.backgroundImage !== 'none' ||
  style.boxShadow !== 'none' ||
  (/[1-9]/.test(style.borderWidth) && !isClear(style.borderColor));
