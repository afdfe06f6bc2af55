import { expect, test } from 'vitest';
import { commandTables, patternTable } from './tables.ts';

test.each([
  ['_commands.mdx', commandTables],
  ['_patterns.mdx', patternTable],
])('%s says what the code says, or needs "npm run manual-tables"', async (file, write) => {
  await expect(write()).toMatchFileSnapshot(file);
});
