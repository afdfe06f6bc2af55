import { render as renderComponent } from 'svelte/server';
import { servedView, type ServerRender } from '../version.ts';
import Root from './Root.svelte';

const render: ServerRender = async ({ Example, wrapper }, idPrefix) => {
  const props = { Example, wrapper, firstView: servedView };
  // Awaiting the result waits for components that use `await`.
  return (await renderComponent(Root, { props, idPrefix })).body;
};

export default render;
