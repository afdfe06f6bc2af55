// `astro check` cannot read a Svelte file without Astro's Svelte integration, which is not used.
import type { Component } from 'svelte';

declare const Root: Component<Record<string, unknown>>;
export default Root;
