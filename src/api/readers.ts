import type { ApiReader } from './api-reader.ts';
import { customElements } from './custom-elements/reader.ts';
import { typescript } from './typescript/reader.ts';

export const apiReaders: ApiReader[] = [customElements, typescript];
