const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;
const page = (title, ...blocks) => `${[`# ${title}`, ...blocks].join('\n\n')}\n`;
const row = (keys) =>
  `- { keys: ${keys}, does: يفتح اللوحة., example: a, given: { focus: button "فتح" }, expect: { expanded: button "فتح" } }\n`;

const record = (props) =>
  JSON.stringify({
    formatVersion: 1,
    version: '',
    components: [{ name: 'A', kind: 'component', page: '', props }],
    tokens: [],
    keyboard: [],
    types: [],
  });

const form = `<button type="button" aria-expanded="false">فتح</button>
<form method="post"><button>إرسال</button></form>
<script type="module">
  const button = document.querySelector('[aria-expanded="false"]:not(header *)');
  button.onkeydown = ({ key }) => key.length === 1 || (button.ariaExpanded = 'true');
</script>`;

/**
 * A site that uses every tag, each on a page that is named after it. The author's text is Arabic,
 * and names are single letters, so any English word outside code is Vitrine's own.
 */
export const everyTagSite = {
  'content/index.md': page('الرئيسية', 'مرحبا.'),
  'content/parts/index.md': page('المكونات'),
  'content/parts/markdown.md': page(
    'الزر',
    'استخدم `<slot />` أو `--gap` أو `open()` هنا.[^1] المُكَوِّن جاهز.',
    '## الدالة `open()`',
    fence('js title="a.js" {1}', 'const a = open();\na.close();'),
    '## الإعدادات',
    '- [x] `.card` في قائمة\n- [ ] ألوان الواجهة',
    ...['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> نص.`),
    '## الجدول',
    '| الاسم | القيمة |\n| - | - |\n| `--gap` | مسافة بين العناصر |',
    '[^1]: حاشية.',
  ),
  'content/parts/callout.mdx': page(
    'تنبيهات',
    ...['note', 'tip', 'warning', 'danger'].map((type) => `<Callout type="${type}">نص.</Callout>`),
  ),
  'content/parts/card.mdx': page('بطاقة', '<Card title="الزر" href="markdown.md">نص.</Card>'),
  'content/parts/do.mdx': page('نصائح', '<Do title="نعم">نص.</Do>', '<Dont>نص.</Dont>'),
  'content/parts/code-tabs.mdx': page(
    'تبويبات',
    '<CodeTabs>',
    fence('html', '<p>1</p>'),
    fence('', '2'),
    fence('css', 'p { margin: 0 }'),
    '</CodeTabs>',
  ),
  'content/parts/source-file.mdx': page('ملف', '<SourceFile from="./a.css" />'),
  'content/parts/example/index.mdx': page(
    'مثال',
    '<Example name="a" />',
    '<Example name="b" frame bad="بلا تسمية." />',
  ),
  'content/parts/example/examples/a.html': form,
  'content/parts/example/examples/b.html': '<h3>عنوان</h3><p>نص.</p>',
  'content/parts/examples/index.mdx': page('أمثلة', '<Examples from="./d/*.html" />'),
  'content/parts/examples/d/a.html': '<p>نص.</p>',
  'content/parts/dialects.md': page(
    'لهجات',
    ...['info', 'details', 'danger'].map((kind) => `::: ${kind}\nنص.\n:::`),
    ...['abstract', 'question', 'bug'].map((kind) => `??? ${kind}\n\n    نص.`),
    '=== "أول"\n\n    نص.',
    '=== "ثان"\n\n    نص.',
    fence('js', 'a(); // [!code ++]\nb(); // [!code --]'),
  ),
  'content/parts/keyboard-table/index.mdx': page('مفاتيح', '<KeyboardTable />'),
  'content/parts/keyboard-table/examples/a.html': form,
  'content/parts/keyboard-table/keyboard.yaml': row('[Enter, Shift+ArrowDown]') + row('PageUp'),
  'content/parts/status.mdx': page('الحالة', '<Status />'),
  'content/parts/changes.mdx': page('التغييرات', '<Changes />'),
  'api/1.json': record([{ name: 'c', type: `'x'` }, { name: 'd' }]),
  'api/2.json': record([
    { name: 'b', required: true },
    { name: 'c', type: `'x' | 'y'`, default: '1', deprecated: '' },
  ]),
  'content/parts/playground/index.mdx': page('تجربة', '<Playground from="../a.tsx" name="A" />'),
  'content/parts/playground/examples/playground.tsx': `import { A } from '../../a.tsx';\nexport default () => <A b="نص" />;`,
  'content/parts/prop-table.mdx': page('خصائص', '<PropTable from="./a.tsx" name="A" />'),
  'content/parts/a.tsx': `import type { ComponentProps } from 'react';
    interface Props extends ComponentProps<'p'> {
      /** النص. */
      b: string;
      /** @deprecated لا تستخدمه. */
      c?: 'x' | 'y';
    }
    export const A = ({ b }: Props) => <p>{b}</p>;`,
  'content/parts/token-table.mdx': page('رموز', '<TokenTable from="./a.css" />'),
  'content/parts/a.css':
    ':root { --bg: light-dark(#fff, #000); --text: light-dark(#888, #222); --x: #eee; --on-x: #111 }',
};
