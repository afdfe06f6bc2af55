import { expect, test } from 'vitest';
import { sampleSite } from '../../../tests/support/sample-site.ts';
import { loadTags } from '../../site/load-tags.ts';

const shown = (path, frontmatter = '') => ({
  [`${path}/index.mdx`]: `---\n${frontmatter}\n---\n\n<Example name="a" />`,
  [`${path}/examples/a.html`]: '<p>A</p>',
});

async function rowsOf(tag, ...pages) {
  const site = sampleSite(Object.assign({ 'index.mdx': tag }, ...pages));
  const [{ data }] = await loadTags(site, site.pages.get(''), site.tools);
  return data.map(({ path, axe }) => `${path} ${axe}`);
}

test('it lists the components folder, without drafts and unlisted pages', async () => {
  const pages = [
    shown('components/tabs'),
    shown('components/soon', 'draft: true'),
    shown('components/secret', 'unlisted: true'),
    {
      'components/types.mdx': '<PropTable from="./a.ts" name="A" />',
      'components/about.md': '# About',
    },
    shown('guides/forms'),
  ];
  expect(await rowsOf('<Status />', ...pages)).toEqual([
    'components/tabs statusNotVerified',
    'components/types statusNoExamples',
  ]);
  expect(await rowsOf('<Status folder="/Guides/" />', ...pages)).toEqual([
    'guides/forms statusNotVerified',
  ]);
});

test('with no such folder, it lists every page that has an example', async () => {
  expect(await rowsOf('<Status />', shown('tabs'), { 'about.md': '# About' })).toEqual([
    'tabs statusNotVerified',
  ]);
});

test('a folder with nothing to list is a fault with a hint', async () => {
  await expect(rowsOf('<Status folder="guide" />', shown('guides/forms'))).rejects.toThrow(
    /index.mdx:1: .*\n.*Did you mean "guides"/,
  );
});
