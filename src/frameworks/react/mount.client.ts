// Hot reloading needs this before any example runs. In a build it is empty.
import '@vitejs/plugin-react/preamble';
import {
  Component,
  createElement,
  useEffect,
  useState,
  useSyncExternalStore,
  type ComponentType,
  type ReactNode,
} from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { servedView, type Mount, type View, type ViewSource } from '../version.ts';

export interface Parts {
  Example: ComponentType;
  Wrapper?: ComponentType<View & { children?: ReactNode }> | undefined;
  /** A playground's copy of an example reads its components' props from this. */
  playgroundProps?: object[];
  /** Whether served HTML is replaced, and not hydrated. */
  startsAfresh?: boolean;
}

/** React 18 has no `onUncaughtError`, so a boundary is what tells of a failure. */
class Boundary extends Component<{ onError: (error: unknown) => void; children?: ReactNode }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError = (): object => ({ hasFailed: true });

  override componentDidCatch(error: unknown): void {
    this.props.onError(error);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}

function Root({
  Example,
  Wrapper,
  view,
  onReady,
}: Parts & { view: ViewSource; onReady: () => void }): ReactNode {
  const current = useSyncExternalStore(view.subscribe, view.get, () => servedView);
  // A parent's effect runs after those of its children. If one of them threw, no render follows.
  const [haveEffectsRun, setEffectsRun] = useState(false);
  useEffect(() => setEffectsRun(true), []);
  useEffect(() => void (haveEffectsRun && onReady()), [haveEffectsRun, onReady]);
  const [example] = useState(() => createElement(Example));
  return Wrapper ? createElement(Wrapper, current, example) : example;
}

export function mounter({ playgroundProps = [], startsAfresh, ...parts }: Parts): Mount {
  return (container, { idPrefix: identifierPrefix, props, view }) => {
    Object.assign(playgroundProps, props);
    const { promise: ready, resolve, reject } = Promise.withResolvers<void>();
    const onError = (error: unknown): void => {
      reportError(error);
      reject(error);
    };
    const tree = createElement(
      Boundary,
      { onError },
      createElement(Root, { ...parts, view, onReady: resolve }),
    );
    const isRendered = !startsAfresh && container.hasChildNodes();
    const root = isRendered
      ? hydrateRoot(container, tree, { identifierPrefix })
      : createRoot(container, { identifierPrefix });
    if (!isRendered) root.render(tree);
    return { ready, unmount: () => root.unmount() };
  };
}
