import { AuthorError } from '../../base/errors/author-error.ts';
import { suggest } from '../../base/errors/suggest.ts';

const modifiers = ['Shift', 'Control', 'Alt', 'Meta', 'ControlOrMeta'];
const sidedModifiers = ['Shift', 'Control', 'Alt', 'Meta'].flatMap((key) => [
  `${key}Left`,
  `${key}Right`,
]);
const namedKeys = [
  ...`Tab Enter Space Escape ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown
    Backspace Delete Insert ContextMenu CapsLock NumLock ScrollLock PrintScreen Pause AltGraph
    Backquote Minus Equal Backslash BracketLeft BracketRight Semicolon Quote Comma Period Slash
    NumpadAdd NumpadSubtract NumpadMultiply NumpadDivide NumpadDecimal NumpadEnter`.split(/\s+/),
  ...modifiers,
  ...sidedModifiers,
];
const patternedKey = /^([!-~]|F[1-9]|F1[0-2]|Key[A-Z]|(Digit|Numpad)\d)$/;

/** What is printed on a key, where that is not its name. */
const labels = new Map([
  ['ArrowLeft', '←'],
  ['ArrowRight', '→'],
  ['ArrowUp', '↑'],
  ['ArrowDown', '↓'],
  ['Escape', 'Esc'],
  ['Control', 'Ctrl'],
  ['ControlOrMeta', 'Ctrl/⌘'],
]);
const commonNames = new Map(
  Object.entries({
    left: 'ArrowLeft',
    right: 'ArrowRight',
    up: 'ArrowUp',
    down: 'ArrowDown',
    esc: 'Escape',
    ctrl: 'Control',
    cmd: 'Meta',
    command: 'Meta',
    option: 'Alt',
    return: 'Enter',
    spacebar: 'Space',
    del: 'Delete',
  }),
);

/** The last key may itself be a plus sign. */
const splitChord = (chord: string): string[] => chord.split(/(?<=[^+\s])\s*\+\s*(?=\S)/);

/** `enter`, `Page Up`, `Left arrow`, `Esc` and `←` each name one key, and no other. */
function spell(typed: string): string {
  const plain = typed.toLowerCase().replace(/(?<=\w)[\s_-]+(?=\w)/g, '');
  const known =
    namedKeys.find((key) => [key, labels.get(key)].some((name) => name?.toLowerCase() === plain)) ??
    commonNames.get(plain.replace(/(?<=^(left|right|up|down))arrow$/, ''));
  return known ?? typed.replace(/^f(?=\d+$)/, 'F');
}

/** Checks a key or a chord, and returns it as Playwright spells it. */
export function parseKey(text: string): string {
  const keys = text === ' ' ? ['Space'] : splitChord(text.trim()).map(spell);
  for (const [index, key] of keys.entries()) {
    const isLast = index === keys.length - 1;
    const allowed = isLast ? namedKeys : [...modifiers, ...sidedModifiers];
    if (allowed.includes(key) || (isLast && patternedKey.test(key))) continue;
    const hint = suggest(key, allowed);
    throw new AuthorError(
      `"${key}" is not the name of a ${isLast ? 'key' : 'modifier key'}.`,
      /[\s,]/.test(key) ? `Write several keys as a list, such as [Enter, Space]. ${hint}` : hint,
    );
  }
  return keys.join('+');
}

/** The keys of a chord for a reader. `spoken` stands in for a label that is only a symbol. */
export function keyLabels(chord: string): Array<{ label: string; spoken: string | undefined }> {
  return splitChord(chord).map((key) => ({
    label: labels.get(key) ?? key.replace(/^(Key|Digit)/, '').replace(/([a-z])([A-Z\d])/g, '$1 $2'),
    spoken: key.startsWith('Arrow') ? `${key.slice('Arrow'.length)} arrow` : undefined,
  }));
}
