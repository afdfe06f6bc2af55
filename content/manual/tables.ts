// The manual's tables that come from the code. They are kept as Markdown, because an Astro
// component would be missing from the page's twin and from the repository's own view of it.
import { patternNames, rowsOfPattern } from '../../src/base/manifest/pattern-rows.ts';
import { inlineCode, plain, table } from '../../src/base/markdown-text.ts';
import { commands } from '../../src/cli/commands.ts';
import { commandUsage, optionUsage } from '../../src/cli/help.ts';

const generated = (source: string, blocks: string[]): string =>
  `${[`{/* Made from ${source} by "npm run manual-tables". Do not edit. */}`, ...blocks].join('\n\n')}\n`;

function optionBlocks(name: string): string[] {
  const rows = Object.entries(commands[name]!.options ?? {}).map(([flag, option]) => [
    inlineCode(optionUsage(flag, option)),
    plain(option.summary),
  ]);
  return rows.length > 0 ? [`## Options of ${name}`, table(['Option', 'Effect'], rows)] : [];
}

export function commandTables(): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [
    inlineCode(commandUsage(name)),
    plain(summary),
  ]);
  return generated('src/cli/commands.ts', [
    table(['Command', 'Effect'], rows),
    ...Object.keys(commands).flatMap(optionBlocks),
  ]);
}

export function patternTable(): string {
  const rows = patternNames.map((pattern) => [
    inlineCode(pattern),
    ...[false, true].map((optional) =>
      rowsOfPattern(pattern)
        .filter(([, { isOptional = false }]) => isOptional === optional)
        .map(([row, { keys }]) => `${inlineCode(row)}: ${keys.join(', ')}`)
        .join('<br />'),
    ),
  ]);
  return generated('src/base/manifest/pattern-rows.ts', [
    table(['Pattern', 'Required rows', 'Optional rows'], rows),
  ]);
}
