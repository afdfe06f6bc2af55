// The other reference widgets, and the script that builds one into its page.
import { combobox, listbox, menuButton, radioGroup, tabs } from './list-widgets.js';

const dialogOf = (role) => (root, options) => {
  root.innerHTML = `<button>Save</button> <a href="/elsewhere/">Help</a> <button>Cancel booking</button>
    <div role="${role}" aria-modal="true" aria-label="Cancel?" hidden><button>Yes</button><button>Later</button><button>No</button></div>`;
  const [, , opener, dialog] = root.children;
  const stops = [...dialog.children];
  opener.onclick = () => {
    dialog.hidden = false;
    stops[0].focus();
  };
  dialog.onkeydown = async (event) => {
    if (event.key === 'Escape') {
      await dialog.animate({ opacity: 0 }, options.fadeTime ?? 0).finished;
      dialog.hidden = true;
      if (!options.dropsFocus) opener.focus();
    }
    if (event.key !== 'Tab' || options.leaks) return;
    event.preventDefault();
    stops.at((stops.indexOf(event.target) + (event.shiftKey ? -1 : 1)) % stops.length).focus();
  };
  if (options.startsOpen) opener.click();
};

const sectionsOf =
  (names) =>
  (root, { start, isSingle, keepsOneOpen, keepsContent }) => {
    root.innerHTML = names
      .map(
        (name, at) =>
          `<h3><button aria-controls="part-${at}">${name}</button></h3><p id="part-${at}" hidden>See the <a href="#terms">terms</a>.</p>`,
      )
      .join('');
    const buttons = [...root.querySelectorAll('button')];
    const set = (button, isOpen) => {
      button.ariaExpanded = String(isOpen);
      if (!keepsContent) button.parentElement.nextElementSibling.hidden = !isOpen;
    };
    for (const [at, button] of buttons.entries()) {
      set(button, at === start);
      button.onclick = () => {
        const isOpen = keepsOneOpen || button.ariaExpanded !== 'true';
        if (isSingle) for (const other of buttons) set(other, false);
        set(button, isOpen);
      };
    }
  };

const toggleOf =
  (role) =>
  (root, { start = false, keys = [' '], tabIndex = 0, isRedrawn }) => {
    const draw = (isOn) =>
      (root.innerHTML = `<span role="${role}" tabindex="${tabIndex}" aria-checked="${isOn}">Reminders</span>`);
    draw(start);
    root.addEventListener('keydown', ({ key, target }) => {
      if (!keys.includes(key)) return;
      const isOn = target.ariaChecked !== 'true';
      if (isRedrawn) draw(isOn);
      root.firstElementChild.ariaChecked = String(isOn);
      root.firstElementChild.focus();
    });
  };

function slider(root, { start = 5, moves = {} }) {
  root.innerHTML = `<div role="slider" tabindex="0" aria-valuemin="0" aria-valuemax="20" aria-valuenow="${start}">Guests</div>`;
  root.firstElementChild.onkeydown = ({ key, target }) => {
    const move =
      {
        ArrowRight: 1,
        ArrowUp: 1,
        ArrowLeft: -1,
        ArrowDown: -1,
        Home: -20,
        End: 20,
        PageUp: 5,
        ...moves,
      }[key] ?? 0;
    target.ariaValueNow = String(Math.min(20, Math.max(0, Number(target.ariaValueNow) + move)));
  };
}

function tooltip(root, { delay = 0, needsPointer }) {
  root.innerHTML =
    '<button>Save</button><button aria-describedby="tip">Archive</button><p role="tooltip" id="tip" hidden>Keeps a copy</p>';
  const [, button, tip] = root.children;
  let timer;
  const hide = () => {
    clearTimeout(timer);
    tip.hidden = true;
  };
  button[needsPointer ? 'onpointerenter' : 'onfocus'] = () =>
    (timer = setTimeout(() => (tip.hidden = false), delay));
  button.onblur = hide;
  button.addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
}

const widgets = {
  tabs,
  dialog: dialogOf('dialog'),
  alertdialog: dialogOf('alertdialog'),
  disclosure: sectionsOf(['Fares']),
  accordion: sectionsOf(['Fares', 'Luggage', 'Pets']),
  'menu-button': menuButton,
  listbox,
  combobox,
  'radio-group': radioGroup,
  checkbox: toggleOf('checkbox'),
  switch: toggleOf('switch'),
  slider,
  tooltip,
};

/** Ways in which a component can be slow to respond, each longer than the page takes to settle. */
const delays = {
  timer: (act) => setTimeout(act, 800),
  request: (act) => fetch('/slow').then(act),
  frames: (act, left = 25) =>
    left ? requestAnimationFrame(() => delays.frames(act, left - 1)) : act(),
};

export function build(host, pattern, { shadow, slowBy, ...options }) {
  const root = shadow ? host.attachShadow({ mode: shadow }) : host;
  widgets[pattern](root, { ...options, ...(slowBy && { later: delays[slowBy] }) });
}
