import { selectAll } from 'css-select';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect } from 'vitest';
import { htmlOf, sampleSite } from './sample-site.ts';
import { markdownTwin } from '../../src/output/twins/markdown-twin.ts';
import { loadTags } from '../../src/site/load-tags.ts';
import { warnOfSetUp } from '../../src/site/warn-of-set-up.ts';
import { renderBody } from '../../src/pages/markdown/render.ts';

const flat = (children) =>
  [children]
    .flat(Infinity)
    .map(
      (child) =>
        child?.html ?? String(child ?? '').replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`),
    )
    .join('');

function jsx(type, { children, 'set:html': html, ...props }) {
  if (typeof type === 'function') return type({ children, 'set:html': html, ...props });
  const inside = html ?? flat(children);
  const attributes = Object.entries(props).map(([name, value]) => ` ${name}="${value}"`);
  return { html: type ? `<${type}${attributes.join('')}>${inside}</${type}>` : inside };
}

/** Runs an MDX page that imports nothing, without the bundler. */
async function mdxHtml(site, page) {
  const { code } = await renderBody(site, page, site.tools);
  const { default: content } = new Function(code)({ Fragment: '', jsx, jsxs: jsx });
  return content({ components: { Fragment: jsx.bind(null, '') } }).html;
}

/** What readers get of the page `a`, in a site that holds `files`. */
export async function pageIn(files, options = {}) {
  const site = sampleSite(files, '/', options);
  expect(site.faults).toEqual([]);
  warnOfSetUp(site, site.tools.reporter);
  const page = site.pages.get('a');
  const html = await (page.source.format === 'md' ? htmlOf(site, 'a') : mdxHtml(site, page));
  const document = parseDocument(html);
  const textOf = (node) => DomUtils.textContent(node).replace(/\s+/g, ' ').trim();
  const all = (selector) => selectAll(selector, document);
  return {
    html,
    title: page.title,
    warnings: site.warnings,
    text: textOf(document),
    texts: (selector) => all(selector).map(textOf),
    code: all('pre code').map((node) => DomUtils.textContent(node)),
    values: (name, selector = `[${name}]`) => all(selector).map((node) => node.attribs[name]),
    twin: await markdownTwin(site, page, await loadTags(site, page, site.tools), site.tools),
  };
}

export const faultsIn = (files) => sampleSite(files).faults.map(({ message }) => message);

export const formats = ['md', 'mdx'];
