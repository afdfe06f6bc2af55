import type { Declaration, Reference } from './manifest-model.ts';

/** Last first, and without the extension, as `/src/a.js` and `src/a.ts` are one module. */
const segmentsOf = (module = ''): string[] =>
  module
    .replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
    .split('/')
    .filter((segment) => segment && segment !== '.')
    .reverse();

/** How many segments two paths share at their ends. */
function likeness(one: string, other: string | undefined): number {
  const [mine, theirs] = [segmentsOf(one), segmentsOf(other)];
  const differs = mine.findIndex((segment, at) => segment !== theirs[at]);
  // The whole path counts for more than the end of a longer one.
  return differs >= 0 ? differs : mine.length + 0.5;
}

/** The class that a reference means. Its module decides only between classes of one name. */
export function findDeclaration(
  declarations: Declaration[],
  { name, module }: Reference,
): Declaration | undefined {
  const named = declarations.filter((one) =>
    name === 'default' ? likeness(one.module, module) % 1 > 0 : one.name === name,
  );
  return named.toSorted((a, b) => likeness(b.module, module) - likeness(a.module, module))[0];
}
