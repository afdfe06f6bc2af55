import path from 'node:path';
import { isInstalled } from '../../base/package-paths.ts';
import { remembered } from '../../base/remembered.ts';
import { lettersOf } from '../../pages/page-address.ts';
import type { Family, Found } from './found-component.ts';

/** What is a part of the component that it is named after, wherever its file is. */
const partNames = /^(item|panel|header|footer|body|content|trigger|option|row|cell)$/i;

const singular = (name: string): string => lettersOf(name).replace(/s$/, '');

/** `Card Header Title` gives `Card` and `Card Header`. */
function leadingWords(label: string): string[] {
  const words = label.split(' ');
  return words.slice(1).map((_, at) => words.slice(0, at + 1).join(' '));
}

/** Whether a component lies in the same file as another, or in a folder with that one's name. */
function liesWith({ file }: Found, label: string, other: Found | undefined): boolean {
  if (!file) return false;
  const places = [...path.posix.dirname(file).split('/').slice(-3), path.posix.parse(file).name];
  const isBundle = isInstalled(file) && path.posix.basename(file).startsWith('index.');
  return (
    (file === other?.file && !isBundle) || places.some((name) => singular(name) === singular(label))
  );
}

const isNamedAsPart = ({ label }: Found, start: string): boolean =>
  partNames.test(label.slice(start.length + 1));

/** Returns a function that gives the label of the page that a component belongs on. */
function pageFinder(all: Found[]): (component: Found) => string {
  const firstBy = (keyOf: (one: Found) => string): Map<string, Found> =>
    new Map(all.toReversed().map((one) => [keyOf(one), one]));
  const byName = firstBy(({ name }) => name);
  const byLabel = firstBy(({ label }) => label);
  const byLetters = firstBy(({ label }) => lettersOf(label));
  const bySingular = firstBy(({ label }) => singular(label));
  const byStart = Map.groupBy(
    all.flatMap((one) => leadingWords(one.label).map((start) => ({ one, start }))),
    ({ start }) => start,
  );
  // A component may have parts and no export of its own.
  const hasParts = remembered((start: string): boolean => {
    const siblings = byStart.get(start)!;
    return (
      siblings.length > 1 &&
      siblings.some(({ one }) => liesWith(one, start, undefined) || isNamedAsPart(one, start))
    );
  });

  return function pageOf(component: Found, seen = new Set<Found>()): string {
    seen.add(component);
    const follow = (other: Found | undefined, label: string): string =>
      other && !seen.has(other) ? pageOf(other, seen) : label;
    const { parent, label } = component;
    if (parent) return follow(byName.get(parent), label.split('.')[0]!);

    const rooted = leadingWords(label).findLast((start) => byLabel.has(`${start} Root`));
    if (rooted) return rooted;

    for (const start of leadingWords(label)) {
      const other = byLetters.get(lettersOf(start)) ?? bySingular.get(singular(start));
      if (other && (isNamedAsPart(component, start) || liesWith(component, start, other)))
        return follow(other, start);
      if (!other && hasParts(start)) return start;
    }
    // A `Tab` cannot be shown without the `Tabs` of its file.
    const whole = byLetters.get(`${lettersOf(label)}s`);
    return whole?.file && whole.file === component.file ? follow(whole, label) : label;
  };
}

/** Gathers components with their parts. The main one, or the root part, comes first. */
export function groupParts(components: Found[]): Family[] {
  const pageOf = pageFinder(components);
  const pages = Map.groupBy(components, (one) => lettersOf(pageOf(one)));
  return [...pages.values()].map((members) => {
    const label = pageOf(members[0]!);
    const rank = (one: Found): number =>
      one.label === label ? 0 : one.label.replace('.', ' ') === `${label} Root` ? 1 : 2;
    return { label, members: members.toSorted((a, b) => rank(a) - rank(b)) };
  });
}
