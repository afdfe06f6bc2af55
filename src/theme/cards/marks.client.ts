import { drawn, hasGeneratedContent, isPainted } from '../../tags/demo/painted.client.ts';
import { overlap, sizeOf, type Box } from './boxes.ts';

/** Something that is drawn: text, an image, a control, or a box with a border or background. */
export interface Mark {
  node: Node;
  box: Box;
  /** Whether it is in something that is outside the flow of the document. */
  floats: boolean;
  /** Whether it is in something that says it is a dialog, a menu or the like. */
  isInOverlay: boolean;
  /** Whether it floats over the whole viewport. */
  isBackdrop: boolean;
}

interface Surroundings extends Pick<Mark, 'floats' | 'isInOverlay'> {
  clip: Box;
  /** An absolutely positioned element escapes the clipping of boxes that are not positioned. */
  absoluteClip: Box;
}

const topLayer = ':modal, :popover-open';
const overlay = `${topLayer}, [role$="dialog"], [role="menu"], [role="listbox"], [role="tooltip"]`;

// Nodes of a frame are no instances of this page's classes.
const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** As they are rendered, through shadow roots and slots. */
function childrenOf(element: Element): Node[] {
  const slotted = (element as Partial<HTMLSlotElement>).assignedNodes?.() ?? [];
  return slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).childNodes];
}

export const nodesIn = (node: Node): Node[] =>
  isElement(node) ? [node, ...childrenOf(node).flatMap(nodesIn)] : [node];

export const elementsIn = (element: Element): HTMLElement[] =>
  nodesIn(element).filter(isElement) as HTMLElement[];

/** An icon from a font, or a custom element whose shadow root is closed. */
const drawsUnseen = (element: Element): boolean =>
  childrenOf(element).length === 0 &&
  ((element.localName.includes('-') && element.matches(':defined')) ||
    hasGeneratedContent(element));

/** All that can be seen in a frame's viewport. */
export function marksIn(document: Document): Mark[] {
  const { innerWidth, innerHeight } = document.defaultView!;
  const viewport = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  const marks: Mark[] = [];
  const range = document.createRange();

  function add(node: Node, whole: Box, { clip, floats, isInOverlay }: Surroundings): void {
    const box = overlap(whole, clip);
    const { width, height } = sizeOf(box);
    if (width <= 0 || height <= 0 || width + height <= 4) return;
    const isBackdrop = floats && width >= innerWidth - 1 && height >= innerHeight - 1;
    marks.push({ node, box, floats, isInOverlay, isBackdrop });
  }

  function visit(element: Element, outer: Surroundings): void {
    const style = getComputedStyle(element);
    const { display, position, overflow } = style;
    if (display !== 'contents' && !element.checkVisibility({ opacityProperty: true })) return;
    const box = element.getBoundingClientRect();
    const isFree = position === 'fixed' || element.matches(topLayer);
    const floats = outer.floats || isFree || position === 'absolute';
    const own = {
      floats,
      isInOverlay: outer.isInOverlay || (floats && element.matches(overlay)),
      clip: isFree ? viewport : position === 'absolute' ? outer.absoluteClip : outer.clip,
      absoluteClip: outer.absoluteClip,
    };
    const isVisible = style.visibility === 'visible';
    if (isVisible && (isPainted(element, style) || drawsUnseen(element))) add(element, box, own);
    if (element.matches(drawn)) return;

    const clips = overflow !== 'visible' && !/^(inline|contents)$/.test(display);
    const clip = clips ? overlap(own.clip, box) : own.clip;
    const inner = { ...own, clip, absoluteClip: position === 'static' ? own.absoluteClip : clip };
    for (const child of childrenOf(element)) {
      if (isElement(child)) visit(child, inner);
      else if (isVisible && child.nodeType === Node.TEXT_NODE && child.textContent!.trim()) {
        range.selectNode(child);
        add(child, range.getBoundingClientRect(), inner);
      }
    }
  }

  const page = { floats: false, isInOverlay: false, clip: viewport, absoluteClip: viewport };
  for (const child of document.body.children) visit(child, page);
  return marks;
}
