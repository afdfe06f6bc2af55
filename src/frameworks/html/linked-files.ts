import { decodeAddress, isAddress } from '../../base/addresses.ts';

/** In HTML and CSS a URL is relative even without a leading dot. */
export const specifierOfUrl = (url: string): string =>
  url.startsWith('.') || isAddress(url) ? decodeAddress(url) : `./${decodeAddress(url)}`;
