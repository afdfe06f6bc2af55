import { doTag, dontTag } from './advice/tag.ts';
import { callout } from './callout/tag.ts';
import { card } from './card/tag.ts';
import { changes } from './changes/tag.ts';
import { codeTabs } from './code-tabs/tag.ts';
import { example } from './example/tag.ts';
import { examples } from './examples/tag.ts';
import { keyboardTable } from './keyboard-table/tag.ts';
import { playground } from './playground/tag.ts';
import { propTable } from './prop-table/tag.ts';
import { sourceFile } from './source-file/tag.ts';
import { status } from './status/tag.ts';
import type { Tag } from './tag.ts';
import { tokenTable } from './token-table/tag.ts';

export const tags: Tag[] = [
  callout,
  card,
  changes,
  codeTabs,
  doTag,
  dontTag,
  example,
  examples,
  playground,
  keyboardTable,
  status,
  sourceFile,
  tokenTable,
  propTable,
];
