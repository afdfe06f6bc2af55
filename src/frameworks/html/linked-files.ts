import { decodeAddress } from '../../base/addresses.ts';

/** In HTML and CSS a URL is relative even without a leading dot. */
export const specifierOfUrl = (url: string): string =>
  /^([./]|[a-z]+:)/i.test(url) ? decodeAddress(url) : `./${decodeAddress(url)}`;

export const cssImports = /@import\s+(?:url\()?["']?([^"')\s;]+)[^;]*;/g;
