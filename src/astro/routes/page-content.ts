import * as runtime from 'astro/jsx-runtime';
import { pageModules } from 'virtual:vitrine/modules';
import type { Heading } from '../../pages/page-model.ts';
import type { PageData } from '../../site/page-data.ts';
import { asMdxComponent, type LazyModule } from '../internals.ts';

interface PageContent extends Omit<LazyModule<never>, 'getMod'> {
  /** Of an MDX page. */
  Content: ((props: object) => unknown) | undefined;
  headings: Heading[];
}

function componentOf(code: string, tags: object | undefined): PageContent['Content'] {
  const { default: content } = new Function(code)(runtime);
  return asMdxComponent(() => content({ components: { ...tags, Fragment: runtime.Fragment } }));
}

/** What a page needs of the bundle: its own code or its tags, and the stylesheets that those bring. */
export async function pageContent({ path, body }: PageData): Promise<PageContent> {
  const lazy = await pageModules.get(path)?.();
  const { collectedLinks = [], collectedStyles = [] } = lazy ?? {};
  const module = await lazy?.getMod();
  const styles = { collectedLinks, collectedStyles };
  if (module && 'Content' in module) {
    const Content = module.Content as PageContent['Content'];
    return { Content, headings: module.getHeadings(), ...styles };
  }
  const Content = body?.code ? componentOf(body.code, module?.tags) : undefined;
  return { Content, headings: body?.headings ?? [], ...styles };
}
