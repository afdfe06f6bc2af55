import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { servedView, type View } from '../../version.ts';
import {
  assignedIn,
  globalsOf,
  layersOf,
  listIn,
  mergedIn,
  preparedArgs,
  type Annotations,
  type Decorator,
  type Layers,
  type StoryContext,
  type StoryFunction,
} from './annotations.ts';
import { followHooks, previewApiIfUsed, type Changes, type PreviewApi } from './story-hooks.ts';

type WrapperType = ComponentType<View & { children?: ReactNode }>;

export interface StorySources {
  name: string;
  story: unknown;
  meta?: unknown;
  preview?: Record<string, unknown>;
  viewGlobals: Partial<Record<keyof View, string>>;
  SiteWrapper?: WrapperType;
  loadPreviewApi?: () => Promise<PreviewApi>;
}

export interface ComposedStory {
  Story: ComponentType;
  Wrapper: WrapperType;
  /** Puts the story's snippet inside what the preview puts around every story. */
  surround(Snippet: ComponentType): ComponentType;
}

const isServer = typeof document === 'undefined';
const ViewContext = createContext(servedView);

/** The first decorator is the innermost. Each gets the same function at every render, so state lasts. */
function decorate(render: StoryFunction, decorators: Decorator[]): StoryFunction {
  let current: StoryContext;
  const decorated = decorators.reduce<StoryFunction>(
    (inner, decorator) => {
      const Story = (update?: object): unknown => {
        const { id, name, title, parameters, argTypes, initialArgs } = current;
        current = { ...current, ...update, id, name, title, parameters, argTypes, initialArgs };
        return inner(current);
      };
      return (context) => decorator(Story, context);
    },
    (context) => createElement(render as ComponentType<StoryContext>, context),
  );
  return (context) => decorated((current = context));
}

function contextOf(exportName: string, layers: Layers): StoryContext {
  const all = [...layers.project, ...layers.own];
  const [{ title = '', component } = {}, { name, storyName } = {}] = layers.own;
  const args = assignedIn(all, 'args');
  return {
    id: `${title}--${exportName}`.toLowerCase().replace(/[^\p{L}\p{N}-]+/gu, '-'),
    name: name ?? storyName ?? exportName,
    title,
    kind: title,
    component,
    args,
    initialArgs: args,
    argTypes: (mergedIn(all, 'argTypes') ?? {}) as StoryContext['argTypes'],
    parameters: mergedIn(all, 'parameters') ?? {},
    globals: globalsOf(layers),
    globalTypes: assignedIn(layers.project, 'globalTypes'),
    tags: listIn(all, 'tags'),
    viewMode: 'story',
    loaded: {},
    abortSignal: new AbortController().signal,
    canvasElement: isServer ? undefined : document.querySelector('.vt-demo'),
  };
}

/** These may fetch data or start a service worker, so a build leaves them to the browser. */
async function runLoaders({ project, own }: Layers, context: StoryContext): Promise<void> {
  for (const start of listIn<() => unknown>(project, 'beforeAll')) await start();
  for (const layer of [...project, ...own]) {
    const loaders = listIn<StoryFunction>([layer], 'loaders');
    Object.assign(context.loaded!, ...(await Promise.all(loaders.map((load) => load(context)))));
  }
  for (const start of listIn<StoryFunction>([...project, ...own], 'beforeEach'))
    await start(context);
}

/** A story as Storybook would render it, without its `play` function. */
export async function composeStory(sources: StorySources): Promise<ComposedStory> {
  const { name, story, meta, preview = {}, viewGlobals, SiteWrapper } = sources;
  const layers = layersOf(story, meta, preview);
  const initial = contextOf(name, layers);
  const api = await previewApiIfUsed(sources.loadPreviewApi);
  if (!isServer) await runLoaders(layers, initial);

  function componentOf(render: Annotations['render'] & {}, own: Annotations[]): ComponentType {
    const decorators = listIn<Decorator>([...layers.project, ...own].reverse(), 'decorators');
    const inner: StoryFunction = (context) => render(context.args, context);
    const decorated = (api?.applyHooks(decorate) ?? decorate)(inner, decorators);

    return function Story(): ReactNode {
      const view = useContext(ViewContext);
      const [changes, change] = useState<Changes>({ args: {}, globals: {} });
      const [hooks] = useState(() => api && new api.HooksContext());
      // Before the story's own effects, which may change its args.
      useLayoutEffect(() => api && followHooks(api, change), []);
      useEffect(() => api?.addons.getChannel().emit('storyRendered', initial.id));
      useEffect(() => () => hooks?.clean(), [hooks]);

      const following = Object.entries(viewGlobals).map(([key, global]) => [
        global,
        view[key as keyof View],
      ]);
      const globals = {
        ...initial.globals,
        ...Object.fromEntries(following),
        ...changes.globals,
        ...assignedIn(layers.own, 'globals'),
      };
      const given = { ...initial, globals, args: { ...initial.args, ...changes.args } };
      const [args, unmappedArgs] = [preparedArgs(given), given.args];
      return decorated({
        ...given,
        args,
        unmappedArgs,
        hooks,
        originalStoryFn: render,
      }) as ReactNode;
    };
  }

  const { render = renderComponent } =
    [...layers.project, ...layers.own].findLast((layer) => layer.render) ?? {};
  const needsLoaders = ['loaders', 'beforeEach'].some((key) => listIn(layers.own, key).length > 0);
  return {
    Story: isServer && needsLoaders ? () => null : componentOf(render, layers.own),
    surround: (Snippet) => componentOf(() => createElement(Snippet), []),
    Wrapper: ({ children, ...view }) =>
      createElement(
        ViewContext.Provider,
        { value: view },
        SiteWrapper ? createElement(SiteWrapper, view, children) : children,
      ),
  };
}

function renderComponent(args: object, { component }: StoryContext): ReactNode {
  if (!component) throw new Error('This story has no render function, and its meta no component.');
  return createElement(component as ComponentType, args);
}
