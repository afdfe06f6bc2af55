import type { ComponentFormat } from '../typescript/component-format.ts';
import { readFile } from './read-file.ts';
import { partsOf, readType } from './read-type.ts';
import { scriptOf } from './script.ts';

export const vue: ComponentFormat = {
  framework: 'vue',
  extension: '.vue',
  scriptOf,
  readFile,
  isComponent: (checker, type) => Boolean(partsOf(checker, type)),
  readType,
};
