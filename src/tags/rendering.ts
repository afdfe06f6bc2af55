import type { AstroGlobal } from 'astro';
import { AuthorError, type Place } from '../base/errors/author-error.ts';
import type { Words } from '../base/words/word-model.ts';
import type { TagUse } from '../pages/page-model.ts';

/** Every built-in tag is told where it was written, so that its faults can say so. */
export interface TagProps {
  sourceFile: string;
  sourceLine: string;
  sourceColumn: string;
}

export interface LoadedTag extends TagUse {
  data: unknown;
}

/** An example's module, to be rendered on the server. */
export interface ServedModule {
  framework: string;
  moduleId: string;
  /** Its file, for messages. */
  name: string;
  isStory: boolean;
}

/** Runs a module that was bundled for the server. It rejects with whatever the module throws. */
export type RenderExample = (
  module: Pick<ServedModule, 'framework' | 'moduleId'>,
  idPrefix: string,
) => Promise<string>;

/** All that a component can reach while a page is rendered. Each rendering has its own. */
export interface Rendering {
  /** The page's file, relative to the site's root. */
  file: string | undefined;
  tags: LoadedTag[];
  words: Words;
  /** For a tag whose attributes were not known before the page ran. */
  loadTag(name: string, attributes: Record<string, unknown>, line: number): Promise<unknown>;
  renderModule(module: ServedModule, idPrefix: string): Promise<string>;
  /** How often each id has been asked for. */
  ids: Map<string, number>;
}

type Component = Pick<AstroGlobal, 'locals' | 'props'>;

export const renderingOf = ({ locals }: Pick<Component, 'locals'>): Rendering =>
  (locals as { vitrine: Rendering }).vitrine;

export const wordsOf = (component: Pick<Component, 'locals'>): Words =>
  renderingOf(component).words;

export const placeOfTag = ({ props }: Component): Place => ({
  file: props.sourceFile,
  line: Number(props.sourceLine),
});

/** How many times `id` has been asked for before, on this page. */
function earlierUses(component: Component, id: string): number {
  const { ids } = renderingOf(component);
  const count = ids.get(id) ?? 0;
  ids.set(id, count + 1);
  return count;
}

/** `id` itself at its first use on a page, and then `id_2`, `id_3` and so on. */
export function uniqueId(component: Component, id: string): string {
  const earlier = earlierUses(component, id);
  return earlier ? `${id}_${earlier + 1}` : id;
}

/** An id from the tag's line. Tags can share one: side by side, in a loop, or in a partial. */
export function idOfTag(component: Component, prefix: string): string {
  const id = `${prefix}-${component.props.sourceLine}`;
  const count = earlierUses(component, id);
  return count ? `${id}_${count}` : id;
}

/** What the `load` of the tag called `name` gave for this use of it. */
export async function dataOfTag<Data>(component: Component, name: string): Promise<Data> {
  const { file, tags, loadTag } = renderingOf(component);
  const { sourceFile = file, sourceLine, sourceColumn, ...attributes } = component.props;
  if (sourceFile !== file) {
    throw new AuthorError(
      `This tag reads files from beside its page, so it cannot be imported into ${file}.`,
      'Move the tag into that page.',
      placeOfTag(component),
    );
  }
  const [line, column] = [Number(sourceLine), Number(sourceColumn)];
  const loaded = tags.find((tag) => tag.line === line && tag.column === column);
  return (
    loaded?.computed.length === 0 ? loaded.data : await loadTag(name, attributes, line)
  ) as Data;
}
