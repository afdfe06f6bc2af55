// Reference widgets whose focus moves among items. Each is built into `root`, and its options
// choose among the allowed behaviours, or add a fault.

const fruit = ['Apple', 'Banana', 'Cherry', 'Damson'];
const all = (root, selector) => [...root.querySelectorAll(selector)];
const isEnabled = (item) => item.ariaDisabled !== 'true';

const itemsOf = (role, { disabled = [] }, more = () => '') =>
  fruit
    .map(
      (name, at) =>
        `<div role="${role}" id="${role}-${at}" ${disabled.includes(at) ? 'aria-disabled="true"' : ''} ${more(at)}>${name}</div>`,
    )
    .join('');

/** The item that a key leads to, if the key is one of the list's. */
function itemAfter(
  key,
  items,
  current,
  { next, previous, wraps, hasEnds = true, hasLetters, visitsDisabled },
) {
  const stops = items.filter((item) => visitsDisabled || isEnabled(item));
  const at = stops.indexOf(current);
  if (next.includes(key)) return stops[at + 1] ?? (wraps ? stops[0] : current);
  if (previous.includes(key)) return stops[at - 1] ?? (wraps ? stops.at(-1) : current);
  if (hasEnds && key === 'Home') return stops[0];
  if (hasEnds && key === 'End') return stops.at(-1);
  return hasLetters && stops.find((item) => item.textContent[0].toLowerCase() === key);
}

function rove(items, goal) {
  for (const item of items) item.tabIndex = item === goal ? 0 : -1;
}

function mark(items, goal, attribute) {
  if (isEnabled(goal)) for (const item of items) item.setAttribute(attribute, item === goal);
}

const across = (root) =>
  getComputedStyle(root.firstElementChild).direction === 'rtl'
    ? ['ArrowLeft', 'ArrowRight']
    : ['ArrowRight', 'ArrowLeft'];

export function tabs(root, options) {
  const { isAutomatic, isVertical, start = 0, later = (act) => act() } = options;
  root.innerHTML = `<div role="tablist" ${isVertical ? 'aria-orientation="vertical"' : ''}>${itemsOf('tab', options, (at) => `aria-controls="panel-${at}"`)}</div>
    ${fruit.map((name, at) => `<p role="tabpanel" id="panel-${at}" tabindex="0">About ${name}</p>`).join('')}`;
  const items = all(root, '[role=tab]');
  const select = (tab) => {
    mark(items, tab, 'aria-selected');
    if (options.keepsPanel && tab !== items[start]) return;
    for (const [at, panel] of all(root, '[role=tabpanel]').entries())
      panel.hidden = items[at].ariaSelected !== 'true';
  };
  select(items[start]);
  rove(items, items[start]);
  const [next, previous] = isVertical ? ['ArrowDown', 'ArrowUp'] : across(root);
  root.firstElementChild.onkeydown = ({ key, target }) => {
    if (key === 'Enter' || key === ' ') select(target);
    const goal = itemAfter(key, items, target, {
      next: [next],
      previous: [previous],
      wraps: true,
      ...options,
    });
    if (!goal) return;
    const move = () => {
      rove(items, goal);
      goal.focus();
    };
    if (key === 'End') later(move);
    else move();
    if (isAutomatic) later(() => select(goal));
  };
}

export function radioGroup(root, options) {
  root.innerHTML = `<div role="radiogroup">${itemsOf('radio', options, (at) => `aria-checked="${at === options.start}"`)}</div>`;
  const items = all(root, '[role=radio]');
  rove(items, items[options.start ?? 0]);
  const [next, previous] = options.isUnmirrored ? ['ArrowRight', 'ArrowLeft'] : across(root);
  root.firstElementChild.onkeydown = ({ key, target }) => {
    const goal =
      key === ' '
        ? target
        : itemAfter(key, items, target, {
            next: [next, 'ArrowDown'],
            previous: [previous, 'ArrowUp'],
            wraps: true,
            ...options,
          });
    if (!goal) return;
    rove(items, goal);
    goal.focus();
    if (key === ' ' || !options.onlyMovesFocus) mark(items, goal, 'aria-checked');
  };
}

const down = { next: ['ArrowDown'], previous: ['ArrowUp'] };

export function listbox(root, options) {
  const { isMultiple, isAutomatic } = options;
  root.innerHTML = `<div role="listbox" tabindex="0" aria-multiselectable="${Boolean(isMultiple)}">${itemsOf('option', options, () => 'aria-selected="false"')}</div>`;
  const box = root.firstElementChild;
  const items = all(root, '[role=option]');
  let active = items.find(isEnabled);
  box.setAttribute('aria-activedescendant', active.id);
  box.onkeydown = ({ key, shiftKey, ctrlKey, metaKey }) => {
    if (isMultiple && key === 'a' && (ctrlKey || metaKey))
      return items.forEach((item) => (item.ariaSelected = 'true'));
    active = itemAfter(key, items, active, { ...down, hasLetters: true, ...options }) || active;
    box.setAttribute('aria-activedescendant', active.id);
    if (!isMultiple && (isAutomatic || key === (options.selectKey ?? ' ')))
      mark(items, active, 'aria-selected');
    else if (isMultiple && (key === ' ' || (shiftKey && key !== 'Shift')))
      active.ariaSelected = String(active.ariaSelected !== 'true');
  };
}

export function combobox(root, options) {
  const { isSelectOnly, needsText } = options;
  const attributes =
    'role="combobox" aria-label="Fruit" aria-expanded="false" aria-controls="list"';
  root.innerHTML = `${isSelectOnly ? `<div tabindex="0" ${attributes}>Choose</div>` : `<input ${attributes}>`}
    <div role="listbox" id="list" hidden>${itemsOf('option', options)}</div>`;
  const [field, list] = root.children;
  const items = all(root, '[role=option]');
  let active;
  const show = (isOpen, item) => {
    list.hidden = !isOpen;
    field.ariaExpanded = String(isOpen);
    field.setAttribute('aria-activedescendant', (active = item)?.id ?? '');
  };
  field.oninput = () => show(true);
  field.onkeydown = (event) => {
    const { key, altKey } = event;
    if (needsText && !field.value) return;
    if (key.startsWith('Arrow') && altKey) return show(key === 'ArrowDown');
    if (key === 'Enter' && active)
      field[isSelectOnly ? 'textContent' : 'value'] = active.textContent;
    if (key === 'Enter' || key === 'Escape') return show(false);

    const goal = itemAfter(key, items, active, {
      ...down,
      wraps: true,
      hasEnds: Boolean(isSelectOnly),
      hasLetters: isSelectOnly,
    });
    if (!goal) return;
    event.preventDefault();
    show(true, goal);
  };
}

export function menuButton(root, options) {
  root.innerHTML = '<button aria-haspopup="true">Order</button>';
  const button = root.firstElementChild;
  const menus = [];
  const close = (opener, depth) => {
    for (const menu of menus.splice(depth)) menu.remove();
    opener.focus();
  };
  // Each menu is a portal at the end of the body.
  function open(opener, end) {
    const depth = menus.length;
    const menu = Object.assign(document.createElement('div'), { role: 'menu' });
    menu.innerHTML = itemsOf(
      'menuitem',
      options,
      (at) =>
        `tabindex="-1" ${at === 1 && depth === 0 && options.hasSubmenu ? 'aria-haspopup="menu"' : ''}`,
    );
    menus.push(document.body.appendChild(menu));
    const items = [...menu.children];
    items.filter(isEnabled).at(end).focus();
    menu.onkeydown = (event) => {
      const { key, target } = event;
      if (key !== 'Tab') event.preventDefault();
      if (key === 'ArrowRight' && target.ariaHasPopup) open(target, 0);
      else if (key === 'ArrowLeft' && depth > 0) close(opener, depth);
      else if (['Enter', 'Escape', 'Tab'].includes(key)) close(button, 0);
      else
        (
          itemAfter(key, items, target, { ...down, hasLetters: true, ...options }) || target
        ).focus();
    };
  }
  button.onclick = () => (menus.length > 0 ? close(button, 0) : open(button, 0));
  button.addEventListener('keydown', ({ key }) => key === 'ArrowDown' && open(button, 0));
  if (options.startsOpen) open(button, 0);
}
