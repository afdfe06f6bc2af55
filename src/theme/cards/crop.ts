import { sizeOf, type Box, type Size } from './boxes.ts';

/** What a picture should show of its frame. */
export interface Subject {
  box: Box;
  /** The frame's size, for a drawer or the like. The picture must then not reach past its edges. */
  within?: Size | undefined;
  isRightToLeft: boolean;
}

export interface Crop {
  scale: number;
  /** Where the frame's top left corner lies in the picture. */
  x: number;
  y: number;
  /** Whether the subject runs on below the picture. */
  isCut: boolean;
}

const margin = 16;
/** Below these scales, showing a part says more than showing the whole. A cut side looks worse. */
const [leastForWidth, leastForHeight] = [0.35, 0.42];
/** What must be cut anyway is kept large enough to read. */
const scaleWhenCut = 0.55;

const clamp = (least: number, value: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** Centres a subject that fits, at no more than its real size. Of any other, shows the start. */
export function crop({ box, within, isRightToLeft }: Subject, picture: Size): Crop {
  const { width, height } = sizeOf(box);
  const forHeight = (picture.height - 2 * margin) / height;
  const scale = Math.max(
    Math.min(
      1,
      Math.max((picture.width - 2 * margin) / width, leastForWidth),
      forHeight < leastForHeight ? scaleWhenCut : forHeight,
    ),
    within ? Math.max(picture.width / within.width, picture.height / within.height) : 0,
  );
  const spareWidth = picture.width - width * scale;
  const spareHeight = picture.height - height * scale;
  const isCut = spareHeight < margin / 2;
  const start = isRightToLeft ? spareWidth - margin : margin;
  const x = (spareWidth < 0 ? start : spareWidth / 2) - box.left * scale;
  const y = (isCut ? margin : spareHeight / 2) - box.top * scale;
  if (!within) return { scale, x, y, isCut };
  return {
    scale,
    x: clamp(picture.width - within.width * scale, x, 0),
    y: clamp(picture.height - within.height * scale, y, 0),
    isCut,
  };
}
