import { findDeclaration } from './find-declaration.ts';
import {
  entryLists,
  type Declaration,
  type Entries,
  type Entry,
  type Manifest,
  type Reference,
} from './manifest-model.ts';
import type { Manifests } from './manifests.ts';
import { isThorough } from './public-members.ts';

export interface Flattened extends Entries {
  /** The superclasses and mixins that no manifest describes. */
  unknownBases: string[];
  /** The same, with those that are taken to add nothing. */
  unseenBases: string[];
  /** Whether its library describes all that is public. */
  isThorough: boolean;
}

interface Ancestor {
  declaration: Declaration;
  manifest: Manifest;
}

/** The platform's classes, and bases such as `LitElement`, add nothing that a reader would use. */
const isPlainBase = (name: string): boolean => name.endsWith('Element');

function findBase(
  reference: Reference,
  { declaration, manifest: own }: Ancestor,
  manifests: Manifests,
): Ancestor | undefined {
  const manifest = reference.package ? manifests.ofDependency(reference.package, own) : own;
  const others = manifest?.declarations.filter((one) => one !== declaration) ?? [];
  const base = findDeclaration(others, { module: declaration.module, ...reference });
  return base && { declaration: base, manifest: manifest! };
}

const keyOf = ({ name, static: isStatic }: Entry): string => (isStatic ? `static ${name}` : name);

/** Own entries come first. One that overrides another keeps what it does not say itself. */
function mergeEntries(ancestors: Declaration[], list: keyof Entries): Entry[] {
  const merged = new Map<string, Entry>();
  for (const [depth, ancestor] of ancestors.entries()) {
    for (const entry of ancestor[list]) {
      const nearer = merged.get(keyOf(entry));
      // Whether it can be set is for the nearest class to say.
      const { inheritedFrom, readonly, ...rest } = entry;
      const origin = inheritedFrom ?? (depth > 0 ? { name: ancestor.name } : undefined);
      merged.set(
        keyOf(entry),
        nearer ? { ...rest, ...nearer } : { ...rest, readonly, inheritedFrom: origin },
      );
    }
  }
  return [...merged.values()];
}

/** A class's lists, with what it inherits. Some tools write that out, and others leave it to us. */
export function flatten(start: Ancestor, manifests: Manifests): Flattened {
  const ancestors = new Set<Declaration>();
  const unknown = new Set<string>();
  const visit = (ancestor: Ancestor): void => {
    const { declaration } = ancestor;
    if (ancestors.has(declaration)) return;
    ancestors.add(declaration);
    // The schema lists mixins innermost first, and the outermost wins.
    for (const reference of [...declaration.mixins.toReversed(), declaration.superclass]) {
      if (typeof reference?.name !== 'string') continue;
      const base = findBase(reference, ancestor, manifests);
      if (base) visit(base);
      else unknown.add(reference.name);
    }
  };
  visit(start);

  const lists = entryLists.map((list) => [list, mergeEntries([...ancestors], list)] as const);
  for (const { inheritedFrom } of lists.flatMap(([, entries]) => entries)) {
    if (inheritedFrom) unknown.delete(inheritedFrom.name);
  }
  return {
    ...(Object.fromEntries(lists) as Entries),
    unknownBases: [...unknown].filter((name) => !isPlainBase(name)),
    unseenBases: [...unknown],
    isThorough: isThorough(start.manifest),
  };
}
