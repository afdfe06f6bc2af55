import { describe, expect, it } from 'vitest';
import { readComment } from './read-comment.ts';

const read = (...lines) =>
  readComment(`/**\n${lines.map((line) => ` * ${line}\n`).join('')} */`, {
    file: 'a.js',
    line: 10,
  });
const members = (...lines) => read(...lines).entries.map(({ member }) => member);

describe('a tag', () => {
  it.each([
    ['@attr data-side', { name: 'data-side', type: '', description: '' }],
    ['@attribute data-side The side.', { name: 'data-side', description: 'The side.' }],
    ["@attr {'a' | 'b'} [data-x=a] - X.", { type: "'a' | 'b'", defaultValue: "'a'" }],
    ["@attr {'}' | '{'} [data-x = 'a ] b'] – X.", { defaultValue: "'a ] b'", description: 'X.' }],
    ['@attr {number[]} [data-offset=[0, 6]]', { name: 'data-offset', defaultValue: '[0, 6]' }],
    ['@attr [data-query=a=b]', { name: 'data-query', defaultValue: 'a=b' }],
    ['@fires {CustomEvent<{ a: { b: 1 } }>} kit:open', { type: 'CustomEvent<{ a: { b: 1 } }>' }],
    ['@fires Card#event:show.bs.card - X.', { name: 'show.bs.card' }],
    ['@cssClass .card--raised - X.', { name: 'card--raised' }],
    ['@cssprop {<length>} [--gap=1rem] - X.', { name: '--gap', defaultValue: '1rem' }],
    ['@attr a - See {@link open} in @kit/ui.', { description: 'See `open` in @kit/ui.' }],
    ['@attr größe - 大小', { name: 'größe', description: '大小' }],
  ])('is read from %s', (line, member) => {
    expect(members(line)).toMatchObject([member]);
  });

  it('may run over several lines, or share one with the delimiters', () => {
    expect(members("@attr {'a' |", "  'b'} x - One  ", '  two.')).toMatchObject([
      { type: "'a' | 'b'", description: 'One\ntwo.' },
    ]);
    const { entries } = readComment('/** @attr x - One. **/', { file: 'a.js' });
    expect(entries[0].member.description).toBe('One.');
  });

  it('is deprecated or internal alone, unless the mark stands level with it', () => {
    const docs = read(
      'A card.',
      '@attr a - A. {@deprecated Use {@link b}.}',
      '@attr b - B. @deprecated',
      '@attr c - C.',
      '  @deprecated Use `d`.',
      '@attr d - D.',
      '@attr e {@internal}',
    );
    expect(docs.entries.map(({ member, isInternal }) => member.deprecated ?? isInternal)).toEqual([
      'Use `b`.',
      '',
      'Use `d`.',
      false,
      true,
    ]);
    expect(docs).toMatchObject({ description: 'A card.', deprecated: undefined, isHidden: false });

    const whole = read('@attr a - A.', '@deprecated Use Panel.');
    expect([whole.deprecated, whole.entries[0].member.deprecated]).toEqual([
      'Use Panel.',
      undefined,
    ]);
  });

  it.each([
    ['@attr', 'has no name'],
    ['@attr {string} - The side.', 'has no name'],
    ['@attr {string data-side - The side.', '"{" that is never closed'],
    ['@attr [data-side=top - The side.', '"[" that is never closed'],
    ['@attr {} data-side', 'nothing between'],
    ['@attr data-side="top" - The side.', 'no valid attribute'],
    ['@attr data-side {string} - The side.', 'type after its name'],
    ['@cssclass a, b - Both.', 'no valid class'],
    ['@cssprop gap - The gap.', 'no valid CSS variable'],
    ['@atr data-side', 'Write @attr.'],
    ['@fire open', 'Write @fires.'],
    ['@class card-raised - A shadow.', 'Write @cssclass.'],
  ])('is refused at its line in %s', (line, message) => {
    expect(() => read('A card.', line)).toThrow(/^a\.js:12: /);
    expect(() => read('A card.', line)).toThrow(message);
  });

  it("is not confused with JSDoc's own", () => {
    expect(members('@class Card', '@file x', '@param {string} a', '@example', 'card()')).toEqual(
      [],
    );
  });
});
