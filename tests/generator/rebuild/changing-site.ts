import { renameSync } from 'node:fs';
import { scratchSite } from '../../support/scratch-site.ts';

const image = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;

const files = {
  'content/index.md':
    '# Home\n\nSee [berths](berths.md), [tides](tides.md) and [fees](fees.md).\n\n![A map](map.svg)',
  'content/map.svg': image(10),
  'content/berths.md': '# Berths\n\n```js\nconst berths = 0;\n```\n\n```nonsense\nplain\n```',
  'content/fees.md': '# Fees\n\nBack to [berths](berths.md).',
  'content/tides.md': '# Tides',
  'content/_note.mdx': 'Note 0.',
  'content/tokens.css': ':root { --gap: 1px }',
  'content/chip/index.mdx': `import Note from '../_note.mdx';

# Chip

<Note />

<Example name="plain" />

<Example name="markup" />

<PropTable from="../../src/chip.tsx" name="Chip" />

<TokenTable from="../tokens.css" />
`,
  'content/chip/examples/plain.tsx':
    "import { Chip } from '../../../src/chip.tsx';\n\nexport default () => <Chip>Paid 0</Chip>;",
  'content/chip/examples/markup.html': '<p>Markup 0</p>',
  'src/chip.tsx': `import type { ReactNode } from 'react';
import type { Base } from '../.shared/base';
import { unit } from '../.shared/unit';
import './chip.css';

export const Chip = ({ children }: Base & { children?: ReactNode }) => (
  <span className="chip" data-version="0">{children} {unit}</span>
);`,
  'src/chip.css': "@import '../.shared/colour.css';\n.chip { padding: 0 }",
  // The build does not look through a hidden folder, so these stand for files outside the project.
  '.shared/base.d.ts': 'export interface Base {\n  /** Size 0. */\n  size?: number;\n}',
  '.shared/unit.js': "export const unit = 'Unit 0';",
  '.shared/colour.css': '.chip { z-index: 0 }',
};

export const changingSite = () => scratchSite(files, { options: { links: 'warn' } });

const replacing = (file, pattern, make) => (site, number) =>
  site.write({ [file]: site.read(file).replace(pattern, make(number)) });

/** Each is made once, with a number that no other has had. */
export const edits = {
  page: replacing('content/index.md', /$/, (number) => `\n\nSentence ${number}.`),
  'page with demos': replacing(
    'content/chip/index.mdx',
    '# Chip',
    (number) => `# Chip\n\nLine ${number}.`,
  ),
  partial: replacing('content/_note.mdx', /\d+/, String),
  example: replacing('content/chip/examples/plain.tsx', /Paid \d+/, (number) => `Paid ${number}`),
  'HTML example': replacing('content/chip/examples/markup.html', /\d+/, String),
  component: replacing('src/chip.tsx', /(?<=version=")\d+/, String),
  'base type': replacing('.shared/base.d.ts', /\d+/, String),
  'imported script': replacing('.shared/unit.js', /\d+/, String),
  'imported stylesheet': replacing('.shared/colour.css', /\d+/, String),
  'token file': replacing('content/tokens.css', /\d+/, String),
  option: replacing(
    'astro.config.mjs',
    '"title":"Harbour"',
    (number) => `"title":"Harbour ${number}","lang":"de"`,
  ),
  image: (site, number) => site.write({ 'content/map.svg': image(100 + number) }),
  slug: replacing('content/berths.md', /^/, (number) => `---\nslug: berths-${number}\n---\n`),
  rename: (site) => renameSync(`${site.root}/content/fees.md`, `${site.root}/content/dues.md`),
  deletion: (site) => site.delete('content/tides.md'),
  'new tag': replacing(
    'content/chip/index.mdx',
    /$/,
    (number) => `\n<Callout>Tip ${number}</Callout>\n`,
  ),
  // TypeScript takes a `.ts` file before a `.d.ts`, though nothing that it read has changed.
  'file that hides another': (site, number) =>
    site.write({ '.shared/base.ts': `export interface Base { width${number}?: number }` }),
};

const aliasTo = (file) => JSON.stringify({ compilerOptions: { paths: { '@word': [file] } } });

/** Changes to files that are outside the project, and are no modules of its bundles either. */
export const unseenChanges = {
  'a file that a web worker imports': {
    before: {
      '.shared/unit.js': `export const unit = 'Unit 0';
        globalThis.start = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });`,
      '.shared/worker.js': "import { word } from './word.js';\npostMessage(word);",
      '.shared/word.js': "export const word = 'Ebb';",
    },
    after: { '.shared/word.js': "export const word = 'Flood';" },
  },
  'an image that was missing from a url()': {
    before: { '.shared/colour.css': ".chip { background: url('../.later/buoy.svg') }" },
    after: { '.later/buoy.svg': image(5) },
  },
  'the file that a jsconfig.json extends': {
    before: {
      'jsconfig.json': '{ "extends": "./.settings/base.json" }',
      '.settings/base.json': aliasTo('../src/ebb.js'),
      'src/ebb.js': "export const word = 'Ebb';",
      'src/flood.js': "export const word = 'Flood';",
      'content/chip/examples/markup.html':
        '<p>Markup</p><script type="module">import { word } from "@word"; document.title = word;</script>',
    },
    after: { '.settings/base.json': aliasTo('../src/flood.js') },
  },
};
