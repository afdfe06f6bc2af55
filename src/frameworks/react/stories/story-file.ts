import { AuthorError } from '../../../base/errors/author-error.ts';
import { remembered } from '../../../base/remembered.ts';
import type { DemoExport, ExportSupport } from '../../demo-exports.ts';
import type { ExampleFile } from '../../version.ts';
import { commentOf, lineOf, parseModule, type SourceModule } from '../exports/source-module.ts';
import { isFunction, namesIn, unwrap, type Node } from '../exports/syntax.ts';
import { merge, methodCall, StaticValues, type Properties } from './static-values.ts';

/** A file in Component Story Format, version 2, 3 or 4. */
export interface StoryFile {
  module: SourceModule;
  values: StaticValues;
  meta: Properties;
  /** The constant that holds the meta. Version 4 does not export it. */
  metaName: string | undefined;
  /** The exports that are stories. */
  stories: string[];
}

const otherRenderer =
  /^(@storybook\/(vue3?|svelte(kit)?|web-components|html|angular|ember|preact)(-[\w-]+)?|lit(-html)?(\/.*)?)$|\.(vue|svelte)$/;

function findMeta(module: SourceModule): { node: Node | undefined; name: string | undefined } {
  // Other libraries, such as Zod, have a method called `meta` too.
  const isPreview = (name: string): boolean =>
    /preview|storybook/i.test(`${name} ${module.imports.get(name)?.source}`);
  for (const [name, node] of module.values) {
    const call = methodCall(unwrap(node));
    if (call?.method === 'meta' && [...namesIn(call.owner)].some(isPreview))
      return { node: call.argument, name };
  }
  const { node, local } = module.exports.get('default') ?? {};
  return { node, name: local };
}

/** By its name, or else by a default export that is a meta and no component. */
export function holdsStories({ name, code }: ExampleFile): boolean {
  if (/\.stories\.[cm]?[jt]sx?$/i.test(name)) return true;
  if (!/\.[jt]sx?$/i.test(name) || !/\b(component|title)\b/.test(code)) return false;
  try {
    const module = parseModule(code, name);
    const meta = new StaticValues(module).properties(findMeta(module).node);
    return module.exports.size > 0 && (meta.has('component') || meta.has('title'));
  } catch {
    return false;
  }
}

export const readStoryFile = ({ code, name }: ExampleFile): StoryFile => readCode(code, name);

const readCode = remembered((code: string, name: string): StoryFile => {
  const module = parseModule(code, name);
  const place = { file: name, line: 1 };
  const foreign = [...module.imports.values()].find(({ source }) => otherRenderer.test(source));
  if (foreign) {
    throw new AuthorError(
      `These stories use "${foreign.source}", and only stories for React can be shown.`,
      'Show a demo file instead, or write an example beside the page.',
      place,
    );
  }
  const { node, name: metaName } = findMeta(module);
  if (!node) {
    throw new AuthorError(
      'This story file has no meta.',
      'Add export default { component: … }, or call preview.meta({ component: … }).',
      place,
    );
  }
  const values = new StaticValues(module);
  const meta = values.withAssigned(node);
  const stories = [...module.exports.keys()].filter((one) => isStory(values, meta, one));
  return { module, values, meta, metaName, stories };
});

/** What a story says of itself. One that extends others has their layers before its own. */
export function layersOf(
  file: StoryFile,
  written: Node,
  seen: Set<Node> = new Set(),
): Properties[] {
  const { values } = file;
  const node = values.resolve(written);
  const call = seen.has(node) ? undefined : methodCall(node);
  seen.add(node);
  const assigned = values.assignedTo(written);
  if (call?.method === 'extend') {
    return [...layersOf(file, call.owner, seen), values.properties(call.argument)];
  }
  if (call?.method === 'story') return call.argument ? layersOf(file, call.argument, seen) : [];
  if (call?.method === 'bind') return [new Map([['render', call.owner], ...assigned])];
  if (isFunction(node)) return [new Map([['render', node], ...assigned])];
  return [values.withAssigned(written)];
}

/** The layers of the story that is exported as `name`. Nothing, if another file holds it. */
export function storyNamed(file: StoryFile, name: string): Properties[] | undefined {
  const { local, node } = file.module.exports.get(name)!;
  if (!node || file.module.imports.has(local ?? '')) return undefined;
  // By its name, so that what is assigned to it afterwards is found too.
  return layersOf(file, { ...node, type: 'Identifier', name: local } as Node);
}

function isStory(values: StaticValues, meta: Properties, name: string): boolean {
  const matches = (key: string): boolean | undefined => {
    if (!meta.has(key)) return undefined;
    return values.items(meta.get(key)).some((item) => {
      const value = values.literal(item);
      return value instanceof RegExp ? name.search(value) >= 0 : value === name;
    });
  };
  const isSpecial = name === 'default' || name.startsWith('__');
  return !isSpecial && matches('includeStories') !== false && !matches('excludeStories');
}

/** One of `parameters.docs.description`, which is Markdown. */
function descriptionIn(
  { values }: StoryFile,
  annotations: Properties,
  key: 'story' | 'component',
): string | undefined {
  const text = values.literal(values.at(annotations, ['parameters', 'docs', 'description', key]));
  if (typeof text !== 'string') return undefined;
  // In a template literal it is indented as the code around it is, which Markdown would take for code.
  const shortest = Math.min(
    ...[...text.matchAll(/(?<=\n)[ \t]*(?=\S)/g)].map(([one]) => one.length),
  );
  return text.replace(/\n[ \t]*/g, (start) => `\n${start.slice(1 + shortest)}`).trim() || undefined;
}

export function listStories(file: StoryFile): DemoExport[] {
  const { module, values } = file;
  return file.stories.map((name) => {
    const exported = module.exports.get(name)!;
    const layers = storyNamed(file, name) ?? [];
    const story = merge(layers);
    const title = values.literal(story.get('name') ?? story.get('storyName'));
    const tagsOf = (one: Properties): unknown[] =>
      values.items(one.get('tags')).map((tag) => values.literal(tag));
    // On the meta, `!autodocs` only says that Storybook makes no page.
    const isHidden =
      layers.flatMap(tagsOf).findLast((tag) => /^!?autodocs$/.test(String(tag))) === '!autodocs' ||
      values.literal(values.at(story, ['parameters', 'docs', 'disable'])) === true;
    return {
      name,
      line: lineOf(module, exported),
      title: typeof title === 'string' ? title : undefined,
      description: descriptionIn(file, story, 'story') ?? commentOf(module, exported),
      isListed: !isHidden,
    };
  });
}

export function aboutStories(file: StoryFile): ReturnType<ExportSupport['about']> {
  const { module, values, meta, metaName } = file;
  const component = meta.get('component');
  const [local = ''] = component ? namesIn(component) : [];
  const title = String(values.literal(meta.get('title')) ?? '');
  const statement = module.statements.get(metaName ?? '')?.[0];
  const exported = statement
    ? { local: metaName, node: undefined, statement }
    : module.exports.get('default');
  return {
    subjects: [module.imports.get(local)?.name ?? '', local, ...title.split('/').reverse()].filter(
      Boolean,
    ),
    description:
      descriptionIn(file, meta, 'component') ?? (exported && commentOf(module, exported)),
  };
}
