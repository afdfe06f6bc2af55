import { isExternal } from '../../base/addresses.ts';
import { rewriteAttribute } from '../../base/link-attributes.ts';
import type { Reporter } from '../../base/reporter.ts';
import type { Content } from '../content.ts';
import { findTarget } from '../links/find-target.ts';
import { readImage, type ImageSize } from '../links/image-file.ts';
import { themeOf } from './themed-images.ts';

/** By lower-case name. One that MDX computes is there, with no value. */
export type Attributes = Record<string, string | undefined>;

interface ImagePlace {
  content: Content;
  /** The file that the image is written in. */
  file: string;
  reporter: Reporter;
}

async function publish(
  { content, file, reporter }: ImagePlace,
  written: string,
): Promise<{ url: string; size: ImageSize | undefined } | undefined> {
  const target = written && !isExternal(written) ? findTarget(content, file, written) : undefined;
  if (!target || !('file' in target)) return undefined;
  const image = await readImage(target.file);
  if (!image) return undefined;
  reporter.attach(image.path, target.file);
  const fragment = themeOf({ src: written }) ? '' : (/#[^\s,]+$/.exec(target.suffix)?.[0] ?? '');
  // A fragment can pick one view of an SVG, which has a size of its own.
  const size = fragment && /\.svg$/i.test(target.file) ? undefined : image.size;
  return { url: content.settings.base + encodeURI(image.path) + fragment, size };
}

/** Keeps room for the image, whichever of its sides the author has set. */
function sizeAttributes(given: Attributes, size: ImageSize): Attributes {
  const ratio = size.width / size.height;
  const [width, height] = [given.width, given.height].map((side) =>
    Number(side?.replace(/px$/, '')),
  );
  const withStyle = (style: string): Attributes =>
    'style' in given && given.style === undefined
      ? {}
      : { style: [style, given.style].filter(Boolean).join(';') };
  const shape = `aspect-ratio:auto ${+size.width.toFixed(2)}/${+size.height.toFixed(2)}`;

  if ('width' in given && 'height' in given) return {};
  // A width beside a height in CSS would stretch the image.
  const hasStyledHeight = 'style' in given && /height|block-size|^$/.test(given.style ?? '');
  if (hasStyledHeight || ('width' in given && !width) || ('height' in given && !height))
    return withStyle(shape);
  if (width) return { height: String(Math.round(width / ratio)) };
  if (height) return { width: String(Math.round(height * ratio)) };
  const sides = { width: String(Math.round(size.width)), height: String(Math.round(size.height)) };
  return size.share ? { ...sides, ...withStyle(`inline-size:${size.share}`) } : sides;
}

/**
 * What to add to an `img`, or to a `source` in a picture. The browser fetches the file in `srcset`,
 * which is named by its content. `src` keeps the URL that lasts, for those who link to the image.
 */
export async function imageAttributes(
  place: ImagePlace,
  tag: string,
  given: Attributes,
): Promise<Attributes> {
  const added: Attributes = tag === 'img' && !('loading' in given) ? { loading: 'lazy' } : {};
  const shown = tag === 'img' ? await publish(place, given.src ?? '') : undefined;
  let size = shown?.size;

  if (given.srcset) {
    const written: string[] = [];
    rewriteAttribute('srcset', given.srcset, (one) => (written.push(one), one));
    const images = await Promise.all(written.map((one) => publish(place, one)));
    added.srcset = rewriteAttribute(
      'srcset',
      given.srcset,
      (one) => images[written.indexOf(one)]?.url ?? one,
    );
    // With a descriptor such as `2x`, a file's pixels are not its size on the page.
    if (!/\s/.test(given.srcset.split(',')[0]!.trim())) size = images[0]?.size ?? size;
  } else if (shown && !('srcset' in given)) {
    added.srcset = shown.url;
  }

  const sides = size ? sizeAttributes(given, size) : {};
  if (tag === 'source') delete sides.style;
  return { ...added, ...sides };
}
