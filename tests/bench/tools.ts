import { pagePath } from './corpus.ts';
import { libraryWithExamples, libraryWithStories } from './library.ts';

const home = '---\ntitle: Home\n---\n\nA benchmark.\n';
const sections = Array.from({ length: 10 }, (_, index) => `section-${index}`);

/** Each tool as its own guide sets it up, with a sidebar of the pages and its own search if it has one. */
export const tools = {
  Vitrine: {
    content: 'content',
    note: { around: (text) => `<Callout>\n\n${text}\n\n</Callout>` },
    library: libraryWithExamples,
    componentPage: 'components/chip-50/',
    command: ['astro', 'build'],
    output: 'dist',
    caches: ['.astro', '.cache'],
    page: `${pagePath(500)}/`,
    // As `vitrine init` sets up a team's own library, whose demos need none of our components.
    files: (repository, examples = { vitrine: false }) => ({
      'content/index.md': home,
      'astro.config.mjs': `import vitrine from ${JSON.stringify(`${repository}/build/src/integration.js`)};
        export default { site: 'https://example.com', cacheDir: '.cache', vite: { cacheDir: '.cache/vite' }, integrations: [vitrine(${JSON.stringify({ title: 'Bench', examples })})] };`,
    }),
  },
  Starlight: {
    packages: ['astro@7.5', '@astrojs/starlight@latest'],
    content: 'src/content/docs',
    note: {
      imports: "import { Aside } from '@astrojs/starlight/components';",
      around: (text) => `<Aside>\n\n${text}\n\n</Aside>`,
    },
    command: ['astro', 'build'],
    output: 'dist',
    caches: ['.astro', 'node_modules/.astro', 'node_modules/.vite'],
    page: `${pagePath(500)}/`,
    files: () => ({
      'src/content/docs/index.md': home,
      'src/content.config.ts': `import { defineCollection } from 'astro:content';
        import { docsLoader } from '@astrojs/starlight/loaders';
        import { docsSchema } from '@astrojs/starlight/schema';
        export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
      'astro.config.mjs': `import starlight from '@astrojs/starlight';
        export default { site: 'https://example.com', integrations: [starlight({ title: 'Bench' })] };`,
    }),
  },
  VitePress: {
    packages: ['vitepress@latest'],
    content: 'docs',
    command: ['vitepress', 'build', 'docs'],
    output: 'docs/.vitepress/dist',
    caches: ['docs/.vitepress/cache'],
    page: `${pagePath(500)}.html`,
    files: () => ({
      'docs/index.md': home,
      'docs/.vitepress/config.mjs': `import { readdirSync } from 'node:fs';
        const sidebar = ${JSON.stringify(sections)}.map((text) => ({
          text,
          items: readdirSync('docs/' + text).map((name) => ({ text: name, link: '/' + text + '/' + name })),
        }));
        export default { title: 'Bench', themeConfig: { sidebar, search: { provider: 'local' } } };`,
    }),
  },
  Docusaurus: {
    packages: [
      '@docusaurus/core@3',
      '@docusaurus/preset-classic@3',
      '@docusaurus/faster@3',
      'react@19',
      'react-dom@19',
    ],
    isCommonJs: true,
    note: {
      imports: "import Admonition from '@theme/Admonition';",
      around: (text) => `<Admonition type="note">\n\n${text}\n\n</Admonition>`,
    },
    content: 'docs',
    command: ['docusaurus', 'build'],
    output: 'build',
    caches: ['.docusaurus', 'node_modules/.cache'],
    page: `${pagePath(500)}/`,
    files: () => ({
      'docs/index.md': home,
      'docusaurus.config.js': `module.exports = {
        title: 'Bench', url: 'https://example.com', baseUrl: '/', future: { v4: true, faster: true },
        presets: [['classic', { docs: { routeBasePath: '/' }, blog: false }]],
      };`,
    }),
  },
  Storybook: {
    packages: [
      'storybook@11',
      '@storybook/react-vite@11',
      '@storybook/addon-docs@11',
      'react@19',
      'react-dom@19',
      '@types/react@19',
      'vite@8',
    ],
    content: 'src',
    library: libraryWithStories,
    command: ['storybook', 'build', '--disable-telemetry'],
    output: 'storybook-static',
    caches: ['node_modules/.cache', 'node_modules/.vite'],
    componentPage: 'index.html?path=/docs/chip50--docs',
    files: () => ({
      '.storybook/main.js': `export default {
        framework: '@storybook/react-vite', stories: ['../src/**/*.stories.tsx'], addons: ['@storybook/addon-docs'],
      };`,
    }),
  },
};
