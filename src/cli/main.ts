#!/usr/bin/env node
import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { AuthorError, isAuthorError } from '../base/errors/author-error.ts';
import { suggest } from '../base/errors/suggest.ts';
import { commands } from './commands.ts';
import { helpFor, optionUsage } from './help.ts';
import { isNodeTooOld, runOnSuitableNode } from './newer-node.ts';

async function main([name, ...args]: string[]): Promise<boolean> {
  const names = Object.keys(commands);
  if (name === undefined || ['--help', '-h', 'help'].includes(name)) {
    console.log(`Usage:\n\n${names.map(helpFor).join('\n\n')}`);
    return true;
  }
  if (!names.includes(name)) {
    throw new AuthorError(
      `Unknown command "${name}".`,
      `${suggest(name, names)} See "vitrine --help".`,
    );
  }

  const command = commands[name]!;
  if (!command.options) return command.run(args, {});
  const options: ParseArgsOptionsConfig = {};
  for (const [flag, { value, multiple = false }] of Object.entries(command.options))
    options[flag] = { type: value ? 'string' : 'boolean', multiple };
  options.help = { type: 'boolean', short: 'h' };
  // Strict parsing would throw Node's own messages, which suggest nothing.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const flags = Object.keys(options).map((flag) => `--${flag}`);
      throw new AuthorError(`Unknown option "${token.rawName}".`, suggest(token.rawName, flags));
    }
    if (options[token.name]!.type === 'string' && (!token.value || token.value.startsWith('--'))) {
      throw new AuthorError(
        `${token.rawName} needs a value.`,
        `Usage: vitrine ${name} ${optionUsage(token.name, command.options[token.name]!)}`,
      );
    }
  }
  if (values.help) {
    console.log(helpFor(name));
    return true;
  }
  return command.needsNewNode && isNodeTooOld()
    ? runOnSuitableNode([process.argv[1]!, name, ...args])
    : command.run(positionals, values);
}

try {
  if (!(await main(process.argv.slice(2)))) process.exitCode = 1;
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  const isUninstalled = code === 'ERR_MODULE_NOT_FOUND';
  if (!isUninstalled && !isAuthorError(error)) throw error;
  console.error(
    isUninstalled
      ? `${message}\n  Run "vitrine init", and install the packages that it adds.`
      : message,
  );
  process.exitCode = 1;
}
