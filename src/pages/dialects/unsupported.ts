import { describePlace, type Place } from '../../base/errors/author-error.ts';

/** Each form that is recognised and not supported: what it is, and what becomes of it. */
const kinds = {
  box: [
    'boxes of an unknown type',
    'They are shown as notes. Use a type such as note, tip or warning.',
  ],
  unclosed: [
    'boxes that are never closed',
    'Each runs to the end of what holds it. End it with a line of ":::".',
  ],
  block: [
    '"///" blocks other than callouts, details and tabs',
    'Their content is shown without the block.',
  ],
  apiDocs: [
    '":::" lines that ask for generated API docs',
    'They are shown as typed. Use <PropTable> in an .mdx page, or write the text out.',
  ],
  component: [
    'components that Vitrine cannot run',
    'The text inside them is shown, and the rest is left out. Replace them, or import your own in an .mdx page.',
  ],
  script: [
    'imports, exports and Vue scripts in .md pages',
    'They are left out. A page that runs code must be an .mdx file.',
  ],
  template: [
    'template expressions, such as {{ $frontmatter.title }} and {% raw %}',
    'They are shown as typed. Write the text out.',
  ],
  contents: [
    'tables of contents in the text',
    'They are left out, as each page has an outline and a sidebar.',
  ],
  attributes: [
    'attribute lists, such as { .class }',
    'Ids and the sizes of images are kept, and the rest is left out. Use HTML for those that matter.',
  ],
  shortcode: [
    'shortcodes of icons and emoji, such as :material-check:',
    'They are shown as typed. Use the character itself, or an image.',
  ],
  inlineMarks: [
    'keys and marks, such as ++ctrl+c++, ==text== and {++text++}',
    'They are shown as typed. Use <kbd>, <mark>, <ins> or <del>.',
  ],
  inlineCode: ['languages in inline code, such as `#!js name`', 'They are shown as typed.'],
  abbreviation: [
    'definitions of abbreviations, such as *[HTML]:',
    'They are left out. Use <abbr title="…">.',
  ],
  maths: ['formulas between "$$"', 'They are shown as code. Use MathML, or an image.'],
  diagram: ['Mermaid diagrams', 'They are shown as code. Export each as an image.'],
  annotation: [
    'code annotations, such as # (1)!',
    'The numbers stay in the code, and the list stays below it.',
  ],
  codeOption: [
    'code options npm2yarn, twoslash, live and [!code word:…]',
    'The code is shown without their effect.',
  ],
  remoteInclude: [
    'includes of URLs',
    'Each is shown as its URL, as a build downloads nothing. Save the file in the project.',
  ],
  includeInCode: [
    'includes inside code whose files were not found',
    'They are shown as typed. Fix the path if the file was meant to be shown.',
  ],
} satisfies Record<string, [what: string, outcome: string]>;

export type UnsupportedKind = keyof typeof kinds;

export interface Unsupported {
  kind: UnsupportedKind;
  place: Place;
}

/** One warning for each kind, with a count and the first place. */
export function unsupportedWarnings(found: Unsupported[]): string[] {
  return [...Map.groupBy(found, ({ kind }) => kind)].map(([kind, uses]) => {
    const [what, outcome] = kinds[kind];
    // A file that many pages include is still one place to fix.
    const places = [...new Set(uses.map(({ place }) => describePlace(place)))];
    const count = places.length > 1 ? `${places.length} places, starting here` : '1 place';
    return `${places[0]}: Not supported, in ${count}: ${what}. ${outcome}`;
  });
}
