import type { ApiReader } from './api-reader.ts';
import { customElements } from './custom-elements/reader.ts';
import type { ComponentFormat } from './typescript/component-format.ts';
import { typescriptWith } from './typescript/reader.ts';
import { vanilla } from './vanilla/reader.ts';

/** Imported late, as they load TypeScript. */
export const componentFormats = async (): Promise<ComponentFormat[]> => [
  (await import('./vue/format.ts')).vue,
  (await import('./svelte/format.ts')).svelte,
];

export const apiReaders: ApiReader[] = [vanilla, customElements, typescriptWith(componentFormats)];

/** For another thread, to which functions cannot be sent. */
export const readersUrl = import.meta.url;
