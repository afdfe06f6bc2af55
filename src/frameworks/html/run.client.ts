import { isAddress } from '../../base/addresses.ts';
import { importsOfCss } from '../../base/modules/css-imports.ts';
import type { Program, Runtime } from '../edit-support.ts';
import { specifierOfUrl } from './linked-files.ts';

/** What a demo bundles, and Vitrine's own `lib/`, which the page lends to the frame. */
const isBundled = (url: string): boolean => !isAddress(url) || url.startsWith('/lib/');

export default async function runHtml(
  demo: HTMLElement,
  { markup, scripts }: Program,
  { attributes, startLibrary, load, run, loadScript, addStyle }: Runtime,
): Promise<void> {
  const template = document.createElement('template');
  template.innerHTML = markup;
  const { content } = template;

  for (const style of content.querySelectorAll('style, link[rel=stylesheet][href]')) {
    const href = style.getAttribute('href');
    if (href && !isBundled(href)) continue;
    style.remove();
    for (const address of href ? [href] : importsOfCss(style.textContent).filter(isBundled)) {
      await load(specifierOfUrl(address));
    }
    // The browser leaves the imports out of such a sheet.
    addStyle(style.textContent, style.getAttribute('media') ?? '');
  }
  for (const element of content.querySelectorAll('*')) {
    for (const attribute of element.attributes) {
      const resolved = attributes[`${attribute.name}=${attribute.value}`];
      if (resolved) attribute.value = resolved;
    }
  }
  const linked = content.querySelectorAll<HTMLScriptElement>('script[src]');
  demo.append(content);
  // A strict policy ignores the attribute, but not the property.
  for (const element of demo.querySelectorAll<HTMLElement>('[style]')) {
    element.style.cssText = element.getAttribute('style')!;
  }

  await startLibrary();
  for (const script of linked) {
    const src = script.getAttribute('src')!;
    if (script.type === 'module' && isBundled(src)) await load(specifierOfUrl(src));
    else await loadScript(src, script.type);
  }
  for (const script of scripts) await run(script);
}
