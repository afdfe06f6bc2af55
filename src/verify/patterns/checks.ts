import type { PatternName, patternRows } from '../../base/manifest/pattern-rows.ts';
import type { Part } from './part.ts';
import type { Sight } from './sight.ts';
import { Unfit, type Visit } from './visit.ts';

/** Which widget the author chose. Without a `target`, any will do. */
export interface Choice {
  /** Tells one choice from another on the same page. */
  label: string;
  allows(part: Part): boolean;
}

/** Resolves to the name of the behaviour that it saw, and throws a `Failure` if none is allowed. */
export type Check<Widget> = (visit: Visit, widget: Widget) => Promise<string | void>;

/** How to run one pattern. */
export interface Checks<Name extends PatternName, Widget> {
  /** Throws `Unfit` if the example has no such widget. */
  find(visit: Visit, choice: Choice): Widget | Promise<Widget>;
  rows: Record<keyof (typeof patternRows)[Name], Check<Widget>>;
}

/** Says which role is missing, and which the example has instead. */
export function missingRole(sight: Sight, role: string, detail = ''): Unfit {
  const others = [
    ...new Set(sight.parts.filter((part) => part.isRendered).map((part) => part.role)),
  ].filter((other) => !['', 'main', 'none', 'presentation', role].includes(other));
  const has = others.length > 0 ? ` Its roles are: ${others.join(', ')}.` : '';
  return new Unfit(`there is no element with the role "${role}"${detail}.${has}`);
}

/** The parts with a role that the author's choice allows, of which there is at least one. */
export function withRole(sight: Sight, role: string, choice: Choice): Part[] {
  const all = sight.all(role).filter((part) => choice.allows(part));
  if (all.length === 0) throw missingRole(sight, role, choice.label && ` at ${choice.label}`);
  const enabled = all.filter((part) => !part.isDisabled);
  if (enabled.length === 0) throw new Unfit(`every element with the role "${role}" is disabled.`);
  return enabled;
}

/** The first container in which there is somewhere to move. */
export function withItems(sight: Sight, containers: Part[], itemRole: string): Part {
  const fit = containers.find(
    (container) => sight.itemsOf(container, itemRole).filter((item) => !item.isDisabled).length > 1,
  );
  if (fit) return fit;
  const { role } = containers[0]!;
  if (containers.every((container) => sight.itemsOf(container, itemRole).length === 0))
    throw missingRole(sight, itemRole, ` in its ${role}`);
  throw new Unfit(`its ${role} needs two enabled elements with the role "${itemRole}".`);
}
