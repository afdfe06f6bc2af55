import { createApp, createSSRApp, nextTick, shallowRef, type App } from 'vue';
import { servedView, type Mount } from '../version.ts';
import { createExampleApp, type Parts } from './create-app.ts';

/** Teleported content is not served, and Vue would take the target's own children for it. */
const canHydrate = (container: HTMLElement): boolean =>
  container.hasChildNodes() && !container.innerHTML.includes('<!--teleport start-->');

export function mounter(parts: Parts): Mount {
  return (container, { idPrefix, props = [], view }) => {
    const isServed = canHydrate(container);
    const current = shallowRef(isServed ? servedView : view.get());
    const followView = (): void => void (current.value = view.get());
    let app: App | undefined;
    let unsubscribe: (() => void) | undefined;
    let isStopped = false;
    const errors: unknown[] = [];

    function unmount(): void {
      isStopped = true;
      unsubscribe?.();
      app?.unmount();
      app = undefined;
    }

    async function start(): Promise<void> {
      const resolved = Promise.withResolvers<void>();
      const created = await createExampleApp(isServed ? createSSRApp : createApp, parts, {
        idPrefix,
        view: () => current.value,
        onResolve: resolved.resolve,
        onError(error) {
          reportError(error);
          errors.push(error);
          resolved.resolve();
        },
      });
      if (isStopped) return;
      created.config.globalProperties.$playground = props;
      created.mount(container);
      app = created;
      await resolved.promise;
      if (isStopped) return;
      followView();
      unsubscribe = view.subscribe(followView);
      await nextTick();
      if (errors.length === 0) return;
      unmount();
      throw errors[0];
    }

    return { ready: start(), unmount };
  };
}
