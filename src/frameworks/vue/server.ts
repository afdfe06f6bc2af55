import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { servedView, type ServerRender } from '../version.ts';
import { createExampleApp, type Parts } from './create-app.ts';

const render: ServerRender = async (exports, idPrefix) => {
  // Vue only logs an error, and renders on without the component.
  const errors: unknown[] = [];
  const app = await createExampleApp(createSSRApp, exports as object as Parts, {
    idPrefix,
    view: () => servedView,
    onError: (error) => errors.push(error),
  });
  const html = await renderToString(app).catch((error: unknown) => void errors.push(error));
  if (errors.length > 0) throw errors[0];
  return html!;
};

export default render;
