/** An error as a tool prints it. Lines and columns count from 1. */
export interface Reported {
  file: string;
  line: number;
  column: number;
  code: number;
  message: string;
}

/** A framework's own type checker. */
export interface Tool {
  kind: 'vue' | 'svelte';
  name: string;
  range: string;
  /** The path of its command in its package. */
  bin: string;
  args(tsconfig: string): string[];
  parse(output: string): Reported[];
}

const vueTsc: Tool = {
  kind: 'vue',
  name: 'vue-tsc',
  range: '>=2.2',
  bin: 'bin/vue-tsc.js',
  args: (tsconfig) => ['--project', tsconfig, '--pretty', 'false'],
  parse: (output) =>
    [...output.matchAll(/^(\S.*?)\((\d+),(\d+)\): error TS(\d+): (.*(?:\r?\n .*)*)/gm)].map(
      ([, file, line, column, code, message]) => ({
        file: file!,
        line: Number(line),
        column: Number(column),
        code: Number(code),
        message: message!,
      }),
    ),
};

const svelteCheck: Tool = {
  kind: 'svelte',
  name: 'svelte-check',
  range: '>=4',
  bin: 'bin/svelte-check',
  args: (tsconfig) => [
    '--tsconfig',
    tsconfig,
    '--output',
    'machine-verbose',
    '--diagnostic-sources',
    'js',
  ],
  parse: (output) =>
    [...output.matchAll(/^\d+ (\{"type":"ERROR".*\})\r?$/gm)].map(([, json]) => {
      const { filename, start, code, message } = JSON.parse(json!);
      return { file: filename, line: start.line + 1, column: start.character + 1, code, message };
    }),
};

export const tools = [vueTsc, svelteCheck];
