import path from 'node:path';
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
  const isBundle =
    file.includes('/node_modules/') && path.posix.basename(file).startsWith('index.');
  return (
    (file === other?.file && !isBundle) || places.some((name) => singular(name) === singular(label))
  );
}

/** The label of the page that a component belongs on. */
function pageOf(component: Found, all: Found[], seen = new Set<Found>()): string {
  seen.add(component);
  const follow = (other: Found | undefined, label: string): string =>
    other && !seen.has(other) ? pageOf(other, all, seen) : label;
  const { parent, label } = component;
  if (parent)
    return follow(
      all.find(({ name }) => name === parent),
      label.split('.')[0]!,
    );

  const rooted = leadingWords(label).findLast((start) =>
    all.some((one) => one.label === `${start} Root`),
  );
  if (rooted) return rooted;

  for (const start of leadingWords(label)) {
    const other =
      all.find((one) => lettersOf(one.label) === lettersOf(start)) ??
      all.find((one) => singular(one.label) === singular(start));
    const isNamedAsPart = partNames.test(label.slice(start.length + 1));
    if (other && (isNamedAsPart || liesWith(component, start, other))) return follow(other, start);
    // A component may have parts and no export of its own.
    const siblings = all.filter((one) => one.label.startsWith(`${start} `));
    const isTogether = (one: Found): boolean =>
      liesWith(one, start, undefined) || partNames.test(one.label.slice(start.length + 1));
    if (!other && siblings.length > 1 && siblings.some(isTogether)) return start;
  }
  return label;
}

/** Gathers components with their parts. The main one, or the root part, comes first. */
export function groupParts(components: Found[]): Family[] {
  const pages = Map.groupBy(components, (one) => lettersOf(pageOf(one, components)));
  return [...pages.values()].map((members) => {
    const label = pageOf(members[0]!, components);
    const rank = (one: Found): number =>
      one.label === label ? 0 : one.label.replace('.', ' ') === `${label} Root` ? 1 : 2;
    return { label, members: members.toSorted((a, b) => rank(a) - rank(b)) };
  });
}
