import { hash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { imageMetadata } from 'astro/assets/utils';
import { DomUtils, parseDocument } from 'htmlparser2';
import { statOf } from '../../base/files/disk.ts';
import { decodeText } from '../../base/files/read-text.ts';
import { remembered } from '../../base/remembered.ts';
import { slugify } from '../page-address.ts';
import { imageFolder } from './attachments.ts';

export interface ImageSize {
  width: number;
  height: number;
  /** An SVG that asks for a share of the column, and so has only a shape. */
  share?: string | undefined;
}

export interface ImageFile {
  /** Its path in the built site, which changes when its content does. */
  path: string;
  /** As it is shown, after any EXIF rotation. Absent when the file does not tell. */
  size: ImageSize | undefined;
}

const pixelsIn: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  em: 16,
  rem: 16,
  ex: 8,
};

function pixels(length = ''): number {
  const [, number, unit = ''] = /^\s*([\d.]+(?:e[+-]?\d+)?)([a-z]*)\s*$/i.exec(length) ?? [];
  return Number(number) * (pixelsIn[unit.toLowerCase()] ?? NaN);
}

/** Astro's reader looks only at the start of an SVG, which may be a long licence. */
function sizeOfSvg(bytes: Uint8Array): ImageSize {
  const { children } = parseDocument(decodeText(bytes), { xmlMode: true });
  const attributes = DomUtils.findOne(({ name }) => name === 'svg', children, false)?.attribs ?? {};
  const [, , boxWidth = NaN, boxHeight = NaN] = (attributes.viewBox ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [width, height] = [pixels(attributes.width), pixels(attributes.height)];
  return {
    width: width || (height * boxWidth) / boxHeight || boxWidth,
    height: height || (width * boxHeight) / boxWidth || boxHeight,
    share: !height && attributes.width?.endsWith('%') ? '100%' : undefined,
  };
}

async function describe(file: string): Promise<ImageFile> {
  const bytes = await readFile(file);
  const { name, ext } = path.parse(file);
  const size = /\.svg$/i.test(ext)
    ? sizeOfSvg(bytes)
    : await imageMetadata(bytes).catch(() => undefined);
  return {
    path: `${imageFolder}/${slugify(`${name}.${hash('sha256', bytes).slice(0, 10)}${ext}`)}`,
    size: size && size.width >= 1 && size.height >= 1 ? size : undefined,
  };
}

const describeVersion = remembered(({ file }: { file: string; version: unknown }) =>
  describe(file),
);

/** Nothing for a file that cannot be read. That is reported when it is copied. */
export function readImage(file: string): Promise<ImageFile | undefined> {
  const { mtimeMs, size } = statOf(file) ?? {};
  return describeVersion({ file, version: [mtimeMs, size] }).catch(() => undefined);
}
