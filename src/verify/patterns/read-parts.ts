import type { WatchedWindow } from '../settle.ts';
import type { Part, Reading, ReadWindow } from './part.ts';

/** Runs in the page, so it can use nothing outside itself. JSON crosses to Node much faster than objects. */
export function readParts(): string {
  const watched: WatchedWindow & ReadWindow = window;

  const known = (watched.vitrineParts ??= {
    ids: new WeakMap(),
    elements: [],
    places: new Map(),
  });

  const rootOf = (element: Element): ShadowRoot | undefined =>
    element.shadowRoot ?? watched.vitrineRoots?.get(element);
  function childrenOf(element: Element): Node[] {
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    return assigned.length > 0 ? assigned : [...(rootOf(element) ?? element).childNodes];
  }
  /** An attribute such as `aria-checked`, or a custom element's default for it. */
  const aria = (element: Element, name: keyof ARIAMixin): string | undefined =>
    ((element[name] ?? watched.vitrineInternals?.get(element)?.[name]) as string | null) ||
    undefined;
  function related(element: Element, attribute: string, property?: string): Element[] {
    const reflected =
      property &&
      (Reflect.get(element, property) ??
        Reflect.get(watched.vitrineInternals?.get(element) ?? {}, property));
    if (reflected) return [reflected].flat();
    const ids = element.getAttribute(attribute)?.match(/\S+/g) ?? [];
    return ids.flatMap((id) => (element.getRootNode() as Document).getElementById(id) ?? []);
  }
  function textOf(node: Node): string {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
    return node.matches('style, script, svg, [aria-hidden="true"]')
      ? ''
      : childrenOf(node).map(textOf).join('');
  }
  const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim().slice(0, 200);

  const nativeRoles = Object.entries({
    button: 'button, summary, input:is([type=button], [type=submit], [type=reset], [type=image])',
    link: 'a[href]',
    checkbox: 'input[type=checkbox]:not([switch])',
    switch: 'input[type=checkbox]',
    radio: 'input[type=radio]',
    slider: 'input[type=range]',
    listbox: 'select[multiple], select[size]:not([size="0"], [size="1"])',
    combobox: 'select, input[list]',
    textbox: 'input, textarea',
    option: 'option',
    dialog: 'dialog',
    heading: 'h1, h2, h3, h4, h5, h6',
  });
  const roleOf = (element: Element): string =>
    aria(element, 'role')?.trim().split(/\s/)[0]?.toLowerCase() ??
    nativeRoles.find(([, selector]) => element.matches(selector))?.[0] ??
    '';
  function nameOf(element: Element, role: string): string {
    const labels = [...related(element, 'aria-labelledby', 'ariaLabelledByElements')];
    const own =
      /^(button|link|tab|option|menuitem.*|treeitem|row|radio|checkbox|switch|tooltip)$/.test(role)
        ? textOf(element)
        : '';
    const fromLabels = [...((element as HTMLInputElement).labels ?? [])].map(textOf).join(' ');
    return tidy(labels.map(textOf).join(' ') || aria(element, 'ariaLabel') || fromLabels || own);
  }

  const positions: Record<string, number> = {};
  /** An element that stands where a removed one stood is taken for it. */
  function identify(element: Element, role = '', name = ''): number {
    const position = (positions[role] = (positions[role] ?? 0) + 1);
    const places = role
      ? [`${role} "${name}"`, ...(role === 'option' ? [] : [`${role} ${position}`])]
      : [];
    const id =
      known.ids.get(element) ??
      places
        .map((place) => known.places.get(place))
        .find((old) => old !== undefined && !known.elements[old]!.isConnected) ??
      known.elements.length;
    known.ids.set(element, id);
    known.elements[id] = element;
    for (const place of places) known.places.set(place, id);
    return id;
  }

  function hasBox(element: Element): boolean {
    const { width, height } = element.getBoundingClientRect();
    if (width * height > 0) return true;
    return (
      getComputedStyle(element).overflow === 'visible' &&
      childrenOf(element).some((child) => child instanceof Element && hasBox(child))
    );
  }
  function expandedOf(element: Element): boolean | undefined {
    const said = aria(element, 'ariaExpanded');
    if (said === 'true' || said === 'false') return said === 'true';
    if (element.matches('details > summary')) return element.parentElement!.hasAttribute('open');
    return [...related(element, 'popovertarget'), ...related(element, 'commandfor')]
      .find((target) => target.matches('[popover]'))
      ?.matches(':popover-open');
  }

  let focused = document.hasFocus() ? document.activeElement : null;
  for (let inner; focused && (inner = rootOf(focused)?.activeElement);) focused = inner;
  if (focused === document.body) focused = null;

  const found = new Map<Element, Part>();
  const shown = { elements: 0, text: 0 };
  function visit(element: Element, around: Part, isClipped: boolean): void {
    if (element.matches('script, style, template, .vt-bare-heading')) return;
    const style = getComputedStyle(element);
    const field = element as HTMLInputElement;
    const role = roleOf(element);
    const name = role && nameOf(element, role);
    const hasNoBox =
      style.display === 'contents' ||
      (element.matches('option, optgroup') && style.display !== 'none');
    const isRendered = hasNoBox
      ? around.isRendered
      : element.checkVisibility({ visibilityProperty: true }) &&
        !element.matches('[hidden="until-found"]');
    const isCutOff = isClipped && style.position !== 'fixed' && !element.matches(':popover-open');
    const isVisible =
      isRendered &&
      !isCutOff &&
      (hasNoBox || (element.checkVisibility({ opacityProperty: true }) && hasBox(element)));
    const isNativeToggle = element.matches('input:is([type=checkbox], [type=radio])');
    const checked = isNativeToggle
      ? field.indeterminate
        ? 'mixed'
        : String(field.checked)
      : aria(element, 'ariaChecked');
    const popup = aria(element, 'ariaHasPopup')?.replace('true', 'menu');
    const isTyped = element.matches('input, textarea');
    const number = (name: keyof ARIAMixin, native: string): number | undefined =>
      [...(isTyped ? [native] : []), aria(element, name)]
        .filter(Boolean)
        .map(Number)
        .find(Number.isFinite);
    const part: Part = {
      id: identify(element, role, name),
      ancestors: around.id === undefined ? [] : [around.id, ...around.ancestors],
      role,
      tag: element.localName,
      name,
      isRendered,
      isVisible,
      isConcealed: around.isConcealed || element.matches('[aria-hidden="true"], [inert]'),
      isDisabled:
        element.matches(':disabled, [disabled=""]') || aria(element, 'ariaDisabled') === 'true',
      isTabbable:
        isRendered &&
        !element.matches(':disabled, a:not([href], [tabindex])') &&
        !rootOf(element)?.delegatesFocus &&
        (field.tabIndex >= 0 || element.matches('[contenteditable]:read-write:not([tabindex])')) &&
        !element.matches('dialog:not([tabindex])'),
      isEditable: element.matches(':read-write'),
      isMultiple:
        element.matches('select[multiple]') || aria(element, 'ariaMultiSelectable') === 'true',
      isRightToLeft: style.direction === 'rtl',
      isSelected:
        checked === 'true' ||
        aria(element, 'ariaSelected') === 'true' ||
        element.matches('option:checked'),
      checked,
      expanded: expandedOf(element),
      popup: popup === 'false' ? undefined : popup,
      controls: [],
      orientation: aria(element, 'ariaOrientation'),
      group: element.matches('input[type=radio][name]')
        ? `${field.name} ${field.form && known.ids.get(field.form)}`
        : undefined,
      text: role === 'combobox' ? (isTyped ? field.value : tidy(textOf(element))) : undefined,
      caret: (role === 'combobox' && isTyped ? field.selectionStart : undefined) ?? undefined,
      range:
        role === 'slider'
          ? {
              value: number('ariaValueNow', field.value),
              min: number('ariaValueMin', field.min) ?? 0,
              max: number('ariaValueMax', field.max) ?? 100,
            }
          : undefined,
    };
    found.set(element, part);
    if (isVisible) shown.elements++;
    const clips =
      isCutOff ||
      (!hasNoBox && style.overflow !== 'visible' && element !== document.body && !hasBox(element));
    for (const child of childrenOf(element)) {
      if (child instanceof Element) visit(child, part, clips);
      else if (isVisible) shown.text += textOf(child).trim().length;
    }
  }
  visit(document.body, { isRendered: true, isConcealed: false } as Part, false);

  const modal = [...found].findLast(([element]) => element.matches('dialog:modal'))?.[1];
  for (const [element, part] of found) {
    for (const owned of related(element, 'aria-owns').flatMap((one) => found.get(one) ?? [])) {
      for (const inner of found.values())
        if (inner === owned || inner.ancestors.includes(owned.id)) inner.ancestors.push(part.id);
    }
    part.controls = related(element, 'aria-controls', 'ariaControlsElements').flatMap(
      (one) => found.get(one)?.id ?? [],
    );
  }
  const inert = [...found].flatMap(([element, { id }]) => (element.matches('[inert]') ? id : []));
  for (const part of found.values()) {
    const line = [part.id, ...part.ancestors];
    if (!line.some((id) => inert.includes(id)) && (!modal || line.includes(modal.id))) continue;
    part.isConcealed = true;
    part.isTabbable = false;
  }

  // A native list does not tell which option has focus, but selection follows it.
  const [active] =
    focused instanceof HTMLSelectElement
      ? [...focused.selectedOptions].slice(-1)
      : focused
        ? related(focused, 'aria-activedescendant', 'ariaActiveDescendantElement')
        : [];
  const controlled = new Set([...found.values()].flatMap(({ controls }) => controls));
  return JSON.stringify({
    parts: [...found].flatMap(([element, part]) =>
      part.role || part.isTabbable || controlled.has(part.id) || [focused, active].includes(element)
        ? part
        : [],
    ),
    focus: (focused && found.get(focused)?.id) ?? undefined,
    activeDescendant: active && found.get(active)?.id,
    extent: `${shown.elements} ${shown.text}`,
    departures: watched.vitrineDepartures ?? 0,
  } satisfies Reading);
}
