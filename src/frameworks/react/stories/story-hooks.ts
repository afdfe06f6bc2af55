import type { Decorator, StoryContext, StoryFunction } from './annotations.ts';

type Listener = (payload: never) => void;
type Decorate = (story: StoryFunction, decorators: Decorator[]) => StoryFunction;

/** What is used of Storybook's `preview-api`, which makes its hooks, such as `useArgs`, work. */
export interface PreviewApi {
  applyHooks(decorate: Decorate): Decorate;
  HooksContext: new () => { clean(): void };
  addons: {
    hasChannel(): boolean;
    setChannel(channel: unknown): void;
    getChannel(): {
      on(event: string, listener: Listener): void;
      off(event: string, listener: Listener): void;
      emit(event: string, payload: unknown): void;
    };
  };
}

/** What a story's hooks have changed. */
export type Changes = Pick<StoryContext, 'args' | 'globals'>;

/** Nothing unless the stories have loaded it themselves, as those that use its hooks do. */
export async function previewApiIfUsed(
  load: (() => Promise<PreviewApi>) | undefined,
): Promise<PreviewApi | undefined> {
  const api = '__STORYBOOK_ADDONS_PREVIEW' in globalThis ? await load?.() : undefined;
  // Until it has been given a channel, it makes a new one whenever it is asked.
  if (api && !api.addons.hasChannel()) api.addons.setChannel(api.addons.getChannel());
  return api;
}

/** Calls `change` whenever a hook asks for one. Returns a function that ends this. */
export function followHooks(
  { addons }: PreviewApi,
  change: (update: (before: Changes) => Changes) => void,
): () => void {
  const listeners = Object.entries({
    forceReRender: () => change((before) => ({ ...before })),
    updateStoryArgs: ({ updatedArgs }: { updatedArgs: object }) =>
      change((before) => ({ ...before, args: { ...before.args, ...updatedArgs } })),
    resetStoryArgs: ({ argNames }: { argNames?: string[] }) =>
      change((before) => {
        const kept = Object.entries(before.args).filter(
          ([key]) => argNames?.includes(key) === false,
        );
        return { ...before, args: Object.fromEntries(kept) };
      }),
    updateGlobals: ({ globals }: { globals: object }) =>
      change((before) => ({ ...before, globals: { ...before.globals, ...globals } })),
  });
  const channel = addons.getChannel();
  for (const [event, listener] of listeners) channel.on(event, listener);
  return () => listeners.forEach(([event, listener]) => channel.off(event, listener));
}
