const page = (name, frontmatter = '', tags = '<Example name="basic" />') => ({
  [`content/components/${name}/index.mdx`]: `---\ntitle: ${name}\n${frontmatter}\n---\n\n${tags}\n`,
});
const component = (name, code, extension = 'html') => ({
  ...page(name),
  [`content/components/${name}/examples/basic.${extension}`]: code,
});
const script = (code) => `<script type="module">${code}</script>`;
const cells = (row) => Array.from({ length: 8 }, (_, at) => `<td>Berth ${row}.${at}</td>`).join('');

/** Somebody else's components, one for each thing that a card's picture must cope with. */
export const cardLibrary = {
  'library.css': `
    html { background: #fffff0; color: #111; font-family: sans-serif; }
    html.dark { background: #102030; color: #eee; }
    .floating { position: absolute; padding: 8px; border: 1px solid; background: Canvas; }
    .toast { position: fixed; right: 8px; bottom: 8px; }
    td { white-space: nowrap; padding: 8px; }`,
  'content/index.md': '# Harbour',

  ...component('chip', '<b>Ferry</b>'),
  ...component(
    'table',
    `<table>${Array.from({ length: 40 }, (_, row) => `<tr>${cells(row)}</tr>`).join('')}</table>`,
  ),
  ...component(
    'dialog',
    `<button commandfor="ask" command="show-modal">Cancel</button>
    <dialog id="ask"><p>Cancel the crossing?</p><button autofocus>Yes</button></dialog>`,
  ),
  ...component(
    'sheet',
    `<x-sheet></x-sheet>${script(`
      customElements.define('x-sheet', class extends HTMLElement {
        root = Object.assign(this.attachShadow({ mode: 'open' }), {
          innerHTML: '<dialog><p>Choose a cabin</p><input></dialog>',
        });
        get open() { return this.root.firstChild.open; }
        set open(_) { this.root.firstChild.showModal(); }
      });`)}`,
  ),
  ...component(
    'actions',
    `import { useState } from 'react';
    import { createPortal } from 'react-dom';
    export default function Actions() {
      const [isOpen, setOpen] = useState(false);
      return <>
        <button aria-haspopup="menu" onPointerDown={() => setOpen(true)}>More</button>
        {isOpen && createPortal(<p className="floating" role="menu">Rename boat</p>, document.body)}
      </>;
    }`,
    'tsx',
  ),
  ...component(
    'tooltip',
    `<script setup>
    import { ref } from 'vue';
    const isOpen = ref(false);
    const openSoon = () => setTimeout(() => (isOpen.value = true), 5000);
    </script>
    <template>
      <button @pointerenter="openSoon">Tide</button>
      <p v-if="isOpen" class="floating" role="tooltip">High at noon</p>
    </template>`,
    'vue',
  ),
  ...component(
    'combobox',
    `<script>let isOpen = $state(false);</script>
    <input role="combobox" onkeydown={({ key, target }) => (isOpen = key === 'ArrowDown' && target === document.activeElement)} />
    {#if isOpen}<p class="floating" role="listbox">Stornoway</p>{/if}`,
    'svelte',
  ),
  ...component(
    'toast',
    `<button>Save</button><p class="floating toast" role="status" hidden>Boat saved</p>${script(`
      document.querySelector('button').onclick = () => {
        const toast = document.querySelector('.toast');
        toast.hidden = false;
        setTimeout(() => toast.remove(), 60_000);
      };`)}`,
  ),
  ...component(
    'counter',
    `<button>Seats: 0</button>${script(`
      document.querySelector('button').onclick = ({ target }) => (target.textContent = 'Seats: 1');`)}`,
  ),
  ...component(
    'restless',
    `<form action="/sent"><input autofocus aria-label="Port"></form><a href="/left/">Leave</a>
    <p id="end">Restless</p>${script(`
      document.querySelector('input').focus();
      document.querySelector('input').select();
      window.focus();
      document.querySelector('#end').scrollIntoView();
      document.querySelector('form').requestSubmit();
      history.pushState(null, '', '?step=2');
      location.hash = 'end';
      localStorage.setItem('restless', 'yes');
      document.cookie = 'restless=yes; path=/';
      fetch('/sent', { method: 'POST' });
      navigator.sendBeacon('/sent');
      setInterval(() => (window.ticks = (window.ticks ?? 0) + 1));
      document.querySelector('a').animate({ opacity: [1, 0.5] }, { duration: 500, iterations: Infinity });
      location.href = '/left/';`)}`,
  ),
  ...component('broken', `<p>Half there</p>${script('throw new Error("No boat");')}`),
  ...page('unwritten', '', 'To come.'),
  ...component('plain', '<b>Not shown</b>'),
  ...page('plain', 'picture: false'),
  ...component('chosen', '<b>First</b>'),
  ...page('chosen', 'picture: second', '<Example name="basic" />\n\n<Example name="second" />'),
  'content/components/chosen/examples/second.html': '<b>Second</b>',
};
