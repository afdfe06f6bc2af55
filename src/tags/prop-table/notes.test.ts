import { expect, test } from 'vitest';
import { wordsFor } from '../../base/words/site-words.ts';
import { noteOn } from './notes.ts';

const noteIn = (lang, api) =>
  noteOn(wordsFor(lang), { name: 'a-b', kind: 'component', props: [], ...api }, false);

test.each([
  [{ kind: 'attributes', tags: [] }, 'Also takes the standard HTML attributes.'],
  [
    { kind: 'attributes', tags: ['a', 'b', 'i'] },
    'Also takes the attributes of `<a>`, `<b>` or `<i>`.',
  ],
  [{ kind: 'elementProp', prop: 'as' }, 'Also takes the attributes of the element named by `as`.'],
  [
    { kind: 'elementProp', prop: 'as', defaultTag: 'p' },
    'Also takes the attributes of the element named by `as` (`<p>` by default).',
  ],
  [
    { kind: 'unknownBases', names: ['A', 'B'] },
    'Also inherits from `A` and `B`, which no installed manifest describes.',
  ],
])('puts %j into words', (inherited, sentence) => {
  expect(noteIn('en', { inherited })).toBe(sentence);
});

test('says in the language of the site that an element is deprecated and has no members', () => {
  expect(noteIn('de', { kind: 'element', deprecated: '' })).toBe(
    '**Veraltet.**\n\n`<a-b>` hat keine eigenen Attribute, Eigenschaften, Ereignisse oder Slots.',
  );
});
