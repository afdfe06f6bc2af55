import type { Part, Reading } from './part.ts';

export const isWithin = (part: Part | undefined, container: { id: number }): boolean =>
  part !== undefined && (part.id === container.id || part.ancestors.includes(container.id));

export const describePart = ({ role, tag, name }: Part): string =>
  `${role || `<${tag}>`}${name && ` "${name.slice(0, 60)}"`}`;

/** The page at one moment. */
export class Sight {
  readonly parts: Part[];
  readonly extent: string;
  readonly departures: number;
  /** The element that receives keys. */
  readonly focus: Part | undefined;
  /** What a user is told has focus: that element, or its active descendant. */
  readonly current: Part | undefined;

  constructor({ parts, focus, activeDescendant, extent, departures }: Reading) {
    this.parts = parts;
    this.extent = extent;
    this.departures = departures;
    this.focus = parts.find(({ id }) => id === focus);
    this.current = parts.find(({ id }) => id === activeDescendant) ?? this.focus;
  }

  /** A part from an earlier sight, as it is now. */
  now({ id }: { id: number }): Part | undefined {
    return this.parts.find((part) => part.id === id);
  }

  /** Those with one of these roles that a user can reach. */
  all(...roles: string[]): Part[] {
    return this.parts.filter(
      (part) => roles.includes(part.role) && part.isRendered && !part.isConcealed,
    );
  }

  /** Those with one of these roles that can be seen. */
  showing(...roles: string[]): Part[] {
    return this.parts.filter((part) => roles.includes(part.role) && part.isVisible);
  }

  closest(part: Part, role: string): Part | undefined {
    return part.ancestors.map((id) => this.now({ id })).find((ancestor) => ancestor?.role === role);
  }

  /** The items of a container, without those of another that is nested in it. */
  itemsOf(container: Part, ...roles: string[]): Part[] {
    return this.all(...roles).filter(
      (item) => this.closest(item, container.role)?.id === container.id,
    );
  }

  controlledBy(part: Part): Part[] {
    return (this.now(part)?.controls ?? []).flatMap((id) => this.now({ id }) ?? []);
  }

  hasFocusIn(container: Part): boolean {
    return isWithin(this.focus, container);
  }

  describeFocus(): string {
    const { current } = this;
    const isOnPage = current && current.tag !== 'vitrine-edge';
    return isOnPage ? `focus is on ${describePart(current)}` : 'nothing in the example has focus';
  }
}
