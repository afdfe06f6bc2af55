const words =
  `anchor badge banner border button caption card choice colour column contrast control dialog
  display element error field focus footer form grid group header heading hint icon image input label layout
  legend link list margin menu message motion notice option padding page panel pattern popover radius reader
  region result row scale screen search section select shadow space state status step style summary surface
  table target text theme title token value variant width window a an and are as at be by can each for from
  has in is it keeps leads makes needs not of on or shows so takes that the to uses when which with`.split(
    /\s+/,
  );

/** Mulberry32: the same corpus on every machine. */
function seededRandom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const capitalise = (text) => text[0].toUpperCase() + text.slice(1);

export const pagePath = (index) => `section-${index % 10}/page-${index}`;

/**
 * Pages in ten folders, each about 600 words with five headings, three code blocks and a table.
 * Given a tool's `note` component, they are MDX, and one paragraph of each is in that component.
 */
export function textPages(count, note) {
  const extension = note ? 'mdx' : 'md';
  const random = seededRandom(1);
  const below = (limit) => Math.floor(random() * limit);
  const word = () => words[below(words.length)];
  const phrase = (length) => times(length, word).join(' ');
  const name = () => `${word()}${capitalise(word())}${below(1000)}`;
  const paragraph = () => times(5, () => `${capitalise(phrase(11))}.`).join(' ');
  const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\``;

  // Every block differs, so that no tool gains from a cache in a cold build.
  const extras = () => [
    fence(
      'js',
      `export function ${name()}(${name()}, options = {}) {\n  const items = document.querySelectorAll('.${word()}');\n  for (const item of items) {\n    item.dataset.${name()} = options.${word()} ?? ${below(100)};\n  }\n  return items.length;\n}`,
    ),
    fence(
      'html',
      `<section class="${name()}">\n  <h2 id="${name()}">${phrase(3)}</h2>\n  <p>${phrase(8)}</p>\n  <button type="button">${word()}</button>\n</section>`,
    ),
    fence(
      'css',
      `.${name()} {\n  display: grid;\n  gap: ${below(40) / 10}rem;\n  color: var(--${word()}, #${100 + below(900)});\n}`,
    ),
    [
      '| Name | Type | Effect |',
      '| --- | --- | --- |',
      ...times(4, () => `| \`${name()}\` | ${word()} | ${phrase(6)} |`),
    ].join('\n'),
    `See also [${phrase(2)}](../${pagePath(below(count))}.${extension}).`,
  ];

  return times(count, (index) => {
    const sections = extras().map(
      (extra) => `## ${capitalise(phrase(3))}\n\n${paragraph()}\n\n${paragraph()}\n\n${extra}`,
    );
    const frontmatter = `---\ntitle: ${capitalise(phrase(2))} ${index}\ndescription: ${capitalise(phrase(10))}.\n---`;
    const blocks = note
      ? [frontmatter, note.imports ?? [], sections, note.around(paragraph())]
      : [frontmatter, sections];
    return [`${pagePath(index)}.${extension}`, `${blocks.flat().join('\n\n')}\n`];
  });
}
