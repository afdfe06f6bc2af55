import compareSemver from 'semver/functions/compare.js';
import valid from 'semver/functions/valid.js';

/** Looser than semver, for versions such as `1.2`, `v3` and `2026.01`. */
const pattern = /^v?(\d+(?:\.\d+)*)(-[\w.-]+)?(\+[\w.-]+)?$/i;

function partsOf(version: string): { numbers: number[]; prerelease: string } | undefined {
  const [, numbers, label = ''] = pattern.exec(version) ?? [];
  const prerelease = valid(`0.0.0${label}`, { loose: true });
  return numbers && prerelease
    ? { numbers: numbers.split('.').map(Number), prerelease }
    : undefined;
}

export const isVersion = (text: string): boolean => Boolean(partsOf(text));

export function compareVersions(first: string, second: string): number {
  const [a, b] = [partsOf(first)!, partsOf(second)!];
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const difference = (a.numbers[at] ?? 0) - (b.numbers[at] ?? 0);
    if (difference !== 0) return difference;
  }
  return compareSemver(a.prerelease, b.prerelease, { loose: true });
}
