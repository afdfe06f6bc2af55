const spelledSymbols: Record<string, string> = { '+': 'plus', '#': 'sharp', '%': 'percent' };

export const pageExtension = /\.mdx?$/i;

/** One part of an address, safe on any host. Symbols are spelled, so `C++` and `C#` stay apart. */
export function slugify(name: string): string {
  const slug = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[+#%]/g, (symbol) => `-${spelledSymbols[symbol]}-`)
    .replace(/[^\p{L}\p{M}\p{N}_.]+/gu, '-')
    .replace(/^[-.]+|[-.]+$/g, '');
  return slug || Buffer.from(name).toString('hex');
}

/** A page's part of an address. `robots.txt.md` must not take the place of `robots.txt`. */
export const addressPart = (name: string): string =>
  slugify(name).replace(/\.(?=(html|md|txt|xml)$)/, '-');

/** Dates, versions and years are names: `2026-01-05`, `1.10` and `2026-plans` have no prefix. */
const numberPrefix = /^(?!\d+[-_.]\d)(?:(0\d*|\d{1,3})\s*[-_.]+\s*|(0\d+)\s+)(?=[^-_.\s])/;

/** The place that a name such as `01-basics` asks for. */
export function prefixNumber(name: string): number | undefined {
  const [, parted, spaced] = numberPrefix.exec(name) ?? [];
  return (parted ?? spaced) ? Number(parted ?? spaced) : undefined;
}

export const withoutPrefixes = (path: string): string =>
  path
    .split('/')
    .map((name) => name.replace(numberPrefix, ''))
    .join('/');

/** `01-getting-started` becomes "Getting started"; a name with spaces keeps its dashes. */
export function titleFromName(name: string): string {
  const rest = name.replace(numberPrefix, '');
  const spaced = rest.includes(' ') ? rest : rest.replace(/(?<!\d)[-_]+|[-_]+(?!\d)/g, ' ');
  const words = spaced.normalize('NFC').trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || name;
}

/** The path for names that are parted by slashes. */
export const addressOf = (names: string): string =>
  names.split('/').filter(Boolean).map(addressPart).join('/');

/** The path that a page has by its file, whatever its slug. */
export const filePathOf = (page: { path: string; movedFrom?: string | undefined }): string =>
  page.movedFrom ?? page.path;

export const parentPath = (path: string): string => path.split('/').slice(0, -1).join('/');

export const joinPath = (...parts: string[]): string => parts.filter(Boolean).join('/');

/** For comparing names however they are written: `DatePicker`, `date-picker` or `Date picker`. */
export const lettersOf = (name: string): string =>
  name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
