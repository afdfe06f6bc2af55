import type { BarePage } from '../../base/manifest/manifest.ts';
import type { PlannedPage } from '../plan.ts';
import type { Outline, Results } from '../result-model.ts';

const mostLines = 20;

/** The lines that differ, marked `-` and `+`, each run with the line above it to show where it is. */
export function diffLines(one: string[], other: string[]): string[] {
  // How many lines the two have in common, from each pair of places to their ends.
  const common = Array.from({ length: one.length + 1 }, () => new Uint16Array(other.length + 1));
  for (let a = one.length - 1; a >= 0; a--)
    for (let b = other.length - 1; b >= 0; b--)
      common[a]![b] =
        one[a] === other[b]
          ? common[a + 1]![b + 1]! + 1
          : Math.max(common[a + 1]![b]!, common[a]![b + 1]!);

  const marked: string[] = [];
  for (let a = 0, b = 0; a < one.length || b < other.length;) {
    if (one[a] === other[b]) {
      marked.push(`  ${one[a++]}`);
      b++;
    } else if (b === other.length || (a < one.length && common[a + 1]![b]! >= common[a]![b + 1]!))
      marked.push(`- ${one[a++]}`);
    else marked.push(`+ ${other[b++]}`);
  }
  const isChange = (line: string | undefined): boolean => /^[-+]/.test(line ?? '');
  const shown = marked.filter((line, at) => isChange(line) || isChange(marked[at + 1]));
  return shown.length > mostLines
    ? [...shown.slice(0, mostLines), `… and ${shown.length - mostLines} more lines`]
    : shown;
}

/** The first state in which two versions differ. Later ones would repeat it. */
function compare(one: Outline[], other: Outline[], labels: string): string[] {
  for (const { trigger, lines } of one) {
    // Only one of them may have a trigger that can be recognised.
    const match = other.find(
      (outline) =>
        outline.trigger?.index === trigger?.index && outline.trigger?.name === trigger?.name,
    );
    const differences = match ? diffLines(lines, match.lines) : [];
    if (differences.length > 0)
      return [
        `${trigger ? `After a click on "${trigger.name}"` : 'As it loads'} (${labels}):`,
        ...differences,
      ];
  }
  return [];
}

export interface Comparison {
  first: BarePage;
  other: BarePage;
  /** Empty when the trees are the same. */
  differences: string[];
}

/** Compares each version of an example with its first. */
export function compareVersions({ exampleChecks }: PlannedPage, results: Results): Comparison[] {
  const read = exampleChecks.flatMap((check) => {
    const outlines = results.of(check, 'chromium')?.outlines;
    return outlines ? { ...check, outlines } : [];
  });
  return [...Map.groupBy(read, ({ barePage }) => barePage.example).values()].flatMap(
    ([first, ...others]) =>
      others.map((other) => ({
        first: first!.barePage,
        other: other.barePage,
        differences: compare(
          first!.outlines,
          other.outlines,
          `- ${first!.barePage.label}, + ${other.barePage.label}`,
        ),
      })),
  );
}
