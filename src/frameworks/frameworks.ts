import type { Framework } from './framework.ts';
import { html } from './html/framework.ts';
import { react } from './react/framework.ts';
import { svelte } from './svelte/framework.ts';
import { vue } from './vue/framework.ts';

/** In the order of their code tabs. An example's first version is the one in the served HTML. */
export const frameworks: Framework[] = [html, react, vue, svelte];
