import { escape } from 'html-escaper';
import { anyOf, sayHtml } from '../../base/words/say.ts';
import type { Words } from '../../base/words/word-model.ts';
import { keyLabels } from './key-names.ts';

/** Keyboards for some languages print other names on these keys. */
const wordOfLabel = {
  '←': 'keyArrowLeft',
  '→': 'keyArrowRight',
  '↑': 'keyArrowUp',
  '↓': 'keyArrowDown',
  Space: 'keySpace',
  Enter: 'keyEnter',
  Esc: 'keyEscape',
  Shift: 'keyShift',
  Ctrl: 'keyControl',
  Home: 'keyHome',
  End: 'keyEnd',
  'Page Up': 'keyPageUp',
  'Page Down': 'keyPageDown',
  Backspace: 'keyBackspace',
  Delete: 'keyDelete',
} as const;

function nameOf(label: string, words: Words): string {
  if (label === 'Ctrl/⌘') return `${nameOf('Ctrl', words)}/⌘`;
  const key = wordOfLabel[label as keyof typeof wordOfLabel];
  return key ? sayHtml(words, key) : escape(label);
}

function renderChord(chord: string, words: Words): string {
  const keys = keyLabels(chord).map(({ label, spoken }) =>
    spoken
      ? `<kbd aria-hidden="true">${label}</kbd><span class="vt-visually-hidden">${nameOf(label, words)}</span>`
      : `<kbd>${nameOf(label, words)}</kbd>`,
  );
  // The outer element keeps the keys of a chord in their order in right-to-left text.
  return keys.length > 1 ? `<span dir="ltr">${keys.join(' + ')}</span>` : keys[0]!;
}

export const renderKeys = (chords: string[], words: Words): string =>
  anyOf(
    words,
    chords.map((chord) => renderChord(chord, words)),
    escape,
  );
