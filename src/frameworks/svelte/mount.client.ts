import { hydrate, mount, tick, unmount, type Component } from 'svelte';
import { servedView, type Mount } from '../version.ts';
import Root from './Root.svelte';

interface Parts {
  Example: Component;
  /** The exports of the wrapper's file. */
  wrapper: { default?: Component };
  /** A playground's copy of an example reads its components' props from this. */
  playgroundChanges?: object[];
}

export function mounter({ playgroundChanges = [], Example, wrapper }: Parts): Mount {
  return (target, { props: changes = [], view }) => {
    playgroundChanges.splice(0, Infinity, ...changes);
    const isServed = target.hasChildNodes();
    const settled = Promise.withResolvers<void>();
    const errors: unknown[] = [];
    const props = {
      Example,
      wrapper,
      view,
      firstView: isServed ? servedView : view.get(),
      onready: settled.resolve,
      onerror(error: unknown) {
        reportError(error);
        errors.push(error);
        settled.resolve();
      },
    };
    let root: object | undefined = (isServed ? hydrate : mount)(Root, { target, props });

    function stop(): void {
      if (root) void unmount(root);
      root = undefined;
    }

    const ready = settled.promise.then(tick).then(() => {
      if (errors.length === 0) return;
      stop();
      throw errors[0];
    });
    return { ready, unmount: stop };
  };
}
