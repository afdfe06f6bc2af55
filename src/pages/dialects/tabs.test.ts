import { describe, expect, test } from 'vitest';
import { faultsIn, formats, pageIn } from '../../../tests/support/rendered-page.ts';

const imports = "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n";

describe.each(formats)('in .%s', (format) => {
  const read = (text) => pageIn({ [`a.${format}`]: text, 'tide.js': 'rise();\n' });

  test.each([
    '=== "One"\n\n    First\n\n===+ "T*w*o"\n    Second',
    '/// tab | One\nFirst\n///\n\n/// tab | Two\n    select: true\n\nSecond\n///',
    `${imports}<Tabs groupId="a">\n  <TabItem value="One">First</TabItem>\n  <TabItem value="2" label="Two" default>\n    Second\n  </TabItem>\n</Tabs>`,
    `${imports}<Tabs\n  defaultValue="b"\n  values={[\n    {label: 'One', value: 'a'},\n    {label: 'Two', value: 'b'},\n  ]}>\n<TabItem value="b">\n\nSecond\n\n</TabItem><TabItem value="a">\nFirst\n</TabItem>\n</Tabs>`,
    `\`\`\`mdx-code-block\n${imports}<Tabs>\n<TabItem value="One">\n\`\`\`\n\nFirst\n\n\`\`\`mdx-code-block\n</TabItem>\n<TabItem value="Two" default>Second</TabItem>\n</Tabs>\n\`\`\``,
  ])('%j is a set of tabs', async (text) => {
    const page = await read(text);
    expect(page.texts('.vt-content-tabs > [role=tablist] > [role=tab]')).toEqual(['One', 'Two']);
    expect(page.texts('[aria-selected=true]')).toEqual(['Two']);
    expect(page.texts('[role=tabpanel]')).toEqual(['First', 'Second']);
    expect(page.values('aria-controls')).toEqual(page.values('id', '[role=tabpanel]'));
    expect(page.text.replaceAll(' ', '')).toBe('OneTwoFirstSecond');
    expect(page.twin.replace('T*w*o', 'Two')).toBe(
      '# A\n\n**One**\n\nFirst\n\n**Two**\n\nSecond\n',
    );
    expect(page.warnings).toEqual([]);
  });

  test('a code group has a tab for each block and listing', async () => {
    const page = await read(
      '::: code-group\n```sh [<npm> {1}]\na\n```\n\n```ts{1}\nb\n```\n<<< ./tide.js\n:::',
    );
    expect(page.texts('.vt-code-tabs [role=tab]')).toEqual(['<npm> {1}', 'TypeScript', 'tide.js']);
    expect(page.code).toEqual(['a', 'b', 'rise();']);
    expect(page.texts('mark')).toEqual(['b']);
    expect(page.texts('.vt-code-title')).toEqual([]);
  });

  test('sets nest, follow each other, and have ids of their own', async () => {
    const page = await read(
      '=== "A"\n\n    === "B"\n        !!! note\n            C\n\n===! "D"\n    E',
    );
    expect(page.texts('[role=tablist]')).toEqual(['A', 'B', 'D']);
    expect(page.texts('[role=tabpanel] [role=tabpanel] .vt-callout > div')).toEqual(['C']);
    expect(new Set(page.values('id')).size).toBe(6);
  });

  test('a tab keeps its indented code, and the tags that its code shows', async () => {
    const page = await read(
      `${imports}<Tabs>\n    <TabItem value="a">\n        Use \`</TabItem>\`:\n\n        \`\`\`jsx\n        </Tabs>\n          <b />\n        \`\`\`\n    </TabItem>\n</Tabs>`,
    );
    expect(page.code).toEqual(['</Tabs>\n  <b />']);
    expect(page.texts('[role=tabpanel] > p')).toEqual(['Use </TabItem>:']);
  });

  test("the theme's other components are written out, or reported", async () => {
    const page = await read(
      "import Note from '@theme/Admonition';\nimport Link from '@docusaurus/Link';\nimport CodeBlock from '@theme/CodeBlock';\nimport Lab from '@site/src/Lab';\nimport useBaseUrl from '@docusaurus/useBaseUrl';\nimport Tide from '!!raw-loader!./tide.js';\n\n" +
        '<Note type="tip" title="Hi">See <Link to="/x">this</Link>.</Note>\n\n<CodeBlock language="js">{Tide}</CodeBlock>\n\n<Lab size={big} title="Trial">\n\nKept\n\n</Lab>\n\n<img alt="" src={useBaseUrl("/a.png")} />\n\n{/* hidden */}\n\nEnd <!-- hidden --> {/* hidden */}',
    );
    expect(page.texts('.vt-callout-tip a')).toEqual(['this']);
    expect(page.code).toEqual(['rise();']);
    expect(page.values('src')).toEqual(['/a.png']);
    expect(page.text).toMatch(/Trial ?Kept ?End$/);
    expect(page.warnings[0]).toMatch(/^content\/a\.mdx?:12: .*components that Vitrine cannot run/);
  });
});

test("a page's own Tabs are left alone", () => {
  const page =
    'import { Tabs, TabItem } from "./tabs.tsx";\n\n<Tabs>\n<TabItem value={lost} />\n</Tabs>';
  expect(faultsIn({ 'a.mdx': page })).toEqual([expect.stringContaining('"lost"')]);
});

test('prose that looks like an import stays in plain Markdown', async () => {
  const { text } = await pageIn({ 'a.md': "import this from 'there'\n\nimport tide from 'sea'" });
  expect(text).toBe("import this from 'there' import tide from 'sea'");
});
