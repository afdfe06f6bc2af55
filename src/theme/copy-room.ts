import type { Resource } from '../base/modules/resources.ts';
import type { Settings } from '../base/options/settings.ts';
import { say } from '../base/words/say.ts';

/** The stylesheets leave room beside the copy button for this many Latin letters. */
const usualLetters = 6;
const remPerLetter = 0.45;

/** More room, for a site whose word for "Copy" is long, as "Kopieren" is. */
export function copyRoom({ words, root }: Settings): Resource[] {
  // From U+2E80 on, letters are twice as wide.
  const letters = say(words, 'copy').replace(/[\u2E80-\uFFFF]/g, '..').length;
  if (letters <= usualLetters) return [];
  const room = `${(4.5 + (letters - usualLetters) * remPerLetter).toFixed(2)}rem`;
  const code = `
    .vt-site .vt-code-title { padding-inline-end: ${room} }
    .vt-site .vt-code-tabs > .tabs-headers { margin-inline-end: ${room} }
    @container (width >= 32rem) { .vt-site .vt-example-tools { margin-inline-end: ${room} } }`;
  return [{ id: `${root}/vitrine-copy-room.css`, code }];
}
