import type { Definition } from './read-definitions.ts';
import type { Verdict } from './token-model.ts';

/** `fgColor.onAccent` as a custom property would be named. Such a name stays as it is. */
export function cssNameOf(name: string): string {
  if (name.startsWith('--')) return name;
  const words = name.replace(/\.\$root$/, '').replace(/(?<=[a-z])(?=[A-Z])/g, '-');
  return `--${(words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join('-')}`;
}

/** The token whose name says that it is the page's background, and not, say, a button's. */
export function pageBackground(
  definitions: Array<Pick<Definition, 'name' | 'subject'>>,
): string | undefined {
  const names = [...new Set(definitions.filter((one) => !one.subject).map((one) => one.name))];
  const pattern =
    /^--(\w+-)??(?:(?:colou?rs?|page|body)-)*(?:background|bg|canvas)(?:-?(?:colou?r|default|page|base))*$/i;
  return names
    .sort((a, b) => a.length - b.length)
    .find((name) => {
      const match = pattern.exec(name);
      const sharers = names.filter((other) => other.startsWith(`--${match?.[1] ?? ''}`));
      return match && sharers.length > names.length / 2;
    });
}

/** `--on-accent` and `--accent-foreground` are meant to stand on `--accent`. */
export const partnersOf = (name: string): string[] =>
  [name.replace(/(?<=-)on-/, ''), name.replace(/(?<=\w)-foreground$/, '')].filter(
    (partner) => partner !== name,
  );

/** What a ratio means under WCAG. Nothing for colours that, by their names, are never text. */
export function verdict(name: string, ratio: number): Verdict | undefined {
  const isText = /-(on|text|fg|foreground)(-|$)/.test(name);
  const isScenery =
    /-(background|bg|canvas|surface|raised|soft|subtle|overlay|backdrop|shadow|border|divider|outline|ring)(-|$)/;
  if (!isText && isScenery.test(name)) return undefined;
  if (ratio >= 7) return 'AAA';
  if (ratio >= 4.5) return 'AA';
  if (ratio >= 3) return 'contrastLargeText';
  return isText ? 'contrastFails' : 'contrastNotForText';
}
