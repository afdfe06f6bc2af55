import { commands, type CommandOption } from './commands.ts';

export const commandUsage = (name: string): string =>
  `vitrine ${name} ${commands[name]!.usage}`.trim();

export const optionUsage = (name: string, { value = '' }: CommandOption): string =>
  `--${name} ${value}`.trim();

export function helpFor(name: string): string {
  const { summary, options = {} } = commands[name]!;
  const rows = Object.entries(options).map(
    ([flag, option]) => [optionUsage(flag, option), option.summary] as const,
  );
  const width = Math.max(...rows.map(([usage]) => usage.length));
  return [
    commandUsage(name),
    `  ${summary}`,
    ...rows.map(([usage, text]) => `    ${usage.padEnd(width)}  ${text}`),
  ].join('\n');
}
