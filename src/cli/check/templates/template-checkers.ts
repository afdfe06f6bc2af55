import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import satisfies from 'semver/functions/satisfies.js';
import { addCommand } from '../../../base/add-command.ts';
import { realPath } from '../../../base/files/disk.ts';
import { writeFiles } from '../../../base/files/write-files.ts';
import type { Settings } from '../../../base/options/settings.ts';
import { packageFolder, packagePath, readManifest } from '../../../base/package-paths.ts';
import type { Source } from '../example-sources.ts';
import { generalWarning, type Finding } from '../finding.ts';
import { bundlerTypes } from '../types/bundler-types.ts';
import type { Project } from '../types/project.ts';
import type { TypeFault } from '../types/type-faults.ts';
import { tools, type Reported, type Tool } from './tools.ts';

type Paths = Record<string, string[]>;

/** A tool that stops early reports no error. Only one that finds this has checked the others. */
const canary = '<script lang="ts">\nconst canary: number = "";\n</script>\n';

const compilerHook = packagePath('src/cli/check/templates/use-our-compiler.cjs');

const run = (args: string[], cwd: string): Promise<string> =>
  new Promise((resolve) => {
    execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 28 }, (error, output, errors) =>
      resolve(`${output}\n${errors || (output ? '' : (error?.message ?? ''))}`),
    );
  });

/** Resolves to what it reported, or else to why it did not check the files. */
async function runTool(
  tool: Tool,
  installed: string,
  sources: Source[],
  { compilerOptions, vueCompilerOptions, ambientFiles }: Project,
  paths: Paths,
  { root, defined }: Settings,
): Promise<Reported[] | string> {
  // Inside the site, from where its packages can be found.
  mkdirSync(`${root}/.astro`, { recursive: true });
  const folder = realPath(mkdtempSync(`${root}/.astro/check-`));
  const canaryFile = `${folder}/Canary.${tool.kind}`;
  const config = {
    compilerOptions: { ...compilerOptions, jsx: 'preserve', paths },
    vueCompilerOptions,
    files: ['bundler.d.ts', ...ambientFiles, canaryFile, ...sources.map(({ file }) => file)],
  };
  try {
    writeFiles(folder, [
      ['tsconfig.json', JSON.stringify(config)],
      ['bundler.d.ts', bundlerTypes(defined)],
      [path.basename(canaryFile), canary],
    ]);
    const output = await run(
      [
        '--require',
        compilerHook,
        `${installed}/${tool.bin}`,
        ...tool.args(`${folder}/tsconfig.json`),
      ],
      root,
    );
    const reported = tool
      .parse(output)
      .map((one) => ({ ...one, file: realPath(path.resolve(root, one.file)) }));
    if (reported.some(({ file }) => file === canaryFile)) return reported;
    const lines = output.replaceAll(`${root}/`, '').split('\n');
    return (lines.find((line) => /error|failure/i.test(line)) ?? 'It gave no reason.')
      .trim()
      .slice(0, 300);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function faultsIn({ file, code: text }: Source, reported: Reported[]): TypeFault[] {
  const lines = text.split('\n');
  return reported
    .filter((one) => one.file === realPath(file))
    .map(({ line, column, code, message }) => ({
      offset: lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, column - 1),
      code,
      message,
    }));
}

/** Runs the project's own vue-tsc and svelte-check. `faults` has only the files that they checked. */
export async function runTemplateCheckers(
  templates: Source[],
  project: Project,
  paths: Paths,
  settings: Settings,
): Promise<{ faults: Map<Source, TypeFault[]>; warnings: Finding[] }> {
  const { root } = settings;
  const faults = new Map<Source, TypeFault[]>();
  const warnings: Finding[] = [];
  for (const tool of tools) {
    // Neither tool checks a component that is written in JavaScript, unless it is asked to.
    const sources = templates.filter(
      (one) =>
        one.kind === tool.kind &&
        (project.compilerOptions.checkJs || one.template!.language.startsWith('ts')),
    );
    if (sources.length === 0) continue;
    const warn = (cause: string): void => {
      const message = `Only imports and the props in the template are checked. ${cause}`;
      warnings.push(...sources.map((source) => generalWarning(source, 0, message)));
    };
    const installed = packageFolder(tool.name, root);
    if (
      !installed ||
      !satisfies(readManifest(installed).version, tool.range, { includePrerelease: true })
    ) {
      warn(
        `To check the rest, run "${addCommand(root, [tool.name + (installed ? '@latest' : '')])}".`,
      );
      continue;
    }
    const result = await runTool(tool, realPath(installed), sources, project, paths, settings);
    if (typeof result === 'string') warn(`${tool.name} stopped early: ${result}`);
    else for (const source of sources) faults.set(source, faultsIn(source, result));
  }
  return { faults, warnings };
}
