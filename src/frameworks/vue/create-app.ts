import { h, Suspense, type App, type Component, type ComponentOptions, type VNode } from 'vue';
import type { View } from '../version.ts';

export interface Parts {
  Example: Component;
  /** The exports of the wrapper's file. */
  wrapper: { default?: Component; install?(app: App): unknown };
}

interface AppOptions {
  idPrefix: string;
  view(): View;
  onError(error: unknown): void;
  /** Called once every `async setup` has finished. */
  onResolve?(): void;
}

/** A prop that the wrapper does not declare would become an attribute of its element. */
function declaredProps(view: View, Wrapper: Component): object {
  const { props = {} } = Wrapper as ComponentOptions;
  const names: string[] = Array.isArray(props) ? props : Object.keys(props);
  return Object.fromEntries(Object.entries(view).filter(([name]) => names.includes(name)));
}

/** The same app for the server and the browser, so that hydration finds what it expects. */
export async function createExampleApp(
  create: (root: Component) => App,
  { Example, wrapper: { default: Wrapper, install } }: Parts,
  { idPrefix, view, onError, onResolve }: AppOptions,
): Promise<App> {
  const app = create({
    render() {
      const example = (): VNode => h(Example);
      const content = Wrapper ? h(Wrapper, declaredProps(view(), Wrapper), example) : example();
      return h(Suspense, onResolve ? { onResolve } : {}, () => content);
    },
  });
  app.config.idPrefix = idPrefix;
  await install?.(app);
  const theirHandler = app.config.errorHandler;
  app.config.errorHandler = (error, ...details) => {
    theirHandler?.(error, ...details);
    onError(error);
  };
  return app;
}
