/**
 * What is drawn beside a value. A value is data, so a sample holds only bounded numbers of pixels,
 * and colours and names that have been written out afresh.
 */
export type Sample = { isScaled?: boolean } & (
  | { kind: 'length'; width: number }
  | { kind: 'radius'; radius: number; isSquare: boolean }
  | ({ kind: 'type' } & TypeStyle)
  | { kind: 'shadow'; layers: ShadowLayer[] }
);

export interface TypeStyle {
  size: number;
  family?: string | undefined;
  weight?: number | undefined;
  isItalic?: boolean;
  letterSpacing?: number | undefined;
  /** If it is given, two lines are drawn. */
  lineHeight?: number | undefined;
}

export interface ShadowLayer {
  x: number;
  y: number;
  blur: number;
  spread: number;
  colour: string;
  isInset: boolean;
}

/** The room that samples have, in pixels. */
export const room = { width: 128, height: 48, shadow: 20 } as const;

export const within = (number: number, least: number, most: number): number =>
  Number(Math.min(most, Math.max(least, number)).toFixed(2));
