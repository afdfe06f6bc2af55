import path from 'node:path';
import { AuthorError } from '../base/errors/author-error.ts';

type Flags = Record<string, string | boolean | Array<string | boolean> | undefined>;

export interface CommandOption {
  /** What follows the option in its usage. Absent for a switch. */
  value?: string;
  multiple?: boolean;
  summary: string;
}

/** Its texts are printed by `--help`, and make the manual's page of commands. */
export interface Command {
  /** Its arguments, without the options. */
  usage: string;
  summary: string;
  /** Absent for a command that passes its arguments on as they are. */
  options?: Record<string, CommandOption>;
  /** Whether it must be run again on a newer Node, if this one is too old for Astro. */
  needsNewNode?: boolean;
  /** Resolves to whether it succeeded. It imports its own code, so that the others start quickly. */
  run(positionals: string[], flags: Flags): Promise<boolean>;
}

const astroCommand = (name: string, summary: string): Command => ({
  usage: `[options of astro ${name}…]`,
  summary,
  async run(args) {
    const { runAstro } = await import('./run-astro.ts');
    return runAstro([name, ...args]);
  },
});

export const commands: Record<string, Command> = {
  init: {
    usage: '[folder]',
    summary: 'Makes a site, or adds one to an existing package. It never overwrites a file.',
    options: {},
    async run([folder = '.']) {
      const { initSite } = await import('./scaffold/init-site.ts');
      console.log(await initSite(path.resolve(folder)));
      return true;
    },
  },
  new: {
    usage: 'component|guideline NAME',
    summary: 'Adds a sample page, with an example, for you to edit.',
    options: {},
    async run(words) {
      const { newPage } = await import('./scaffold/new-page.ts');
      console.log(`Created:\n  ${newPage(words, process.cwd()).join('\n  ')}`);
      return true;
    },
  },
  discover: {
    needsNewNode: true,
    usage: '[package or file…]',
    summary: 'Writes a page for each exported component that has none. It never overwrites a file.',
    options: {},
    async run(sources) {
      const { discover } = await import('./discover/discover.ts');
      console.log(await discover(sources, process.cwd()));
      return true;
    },
  },
  check: {
    needsNewNode: true,
    usage: '',
    summary: 'Checks the examples against the library, and lists what is undocumented.',
    options: {},
    async run(words) {
      const { runCheck } = await import('./check/run-check.ts');
      return runCheck(words, process.cwd());
    },
  },
  dev: astroCommand('dev', 'Serves the site, and reloads it as you save.'),
  build: astroCommand('build', 'Writes the site to its output folder.'),
  verify: {
    needsNewNode: true,
    usage: '[page-filter…]',
    summary:
      'Runs the keyboard tables, and axe on each example, against the built site. A filter chooses the pages whose URL contains it.',
    options: {
      browser: {
        value: 'chromium|firefox',
        multiple: true,
        summary: 'Runs in that browser only. By default it runs in each that is installed.',
      },
      dist: { value: 'FOLDER', summary: 'Names the folder of the build. The default is dist.' },
      force: { summary: 'Runs everything, even what has not changed.' },
      strict: { summary: 'Makes a difference between frameworks a failure.' },
      junit: { value: 'FILE', summary: 'Writes a JUnit report.' },
      output: {
        value: 'FOLDER',
        summary:
          'Names the folder for screenshots and shard results. The default is verify-results.',
      },
      shard: { value: '1/4', summary: 'Runs one share of the work.' },
      merge: {
        value: 'FOLDER',
        multiple: true,
        summary: 'Writes the results of shards into the build, and runs nothing.',
      },
      suggest: {
        summary: 'Prints the keyboard patterns that fit each example, and records nothing.',
      },
    },
    async run(filters, { browser = [], dist = 'dist', ...flags }) {
      if (flags.suggest) {
        const other = Object.keys(flags).find((flag) => flag !== 'suggest');
        if (other)
          throw new AuthorError(
            `--suggest records no results, so it cannot be used with --${other}.`,
            'Run it in a command of its own.',
          );
        const { suggestPatterns } = await import('../verify/suggest/suggest-patterns.ts');
        return suggestPatterns({ filters, browsers: browser as string[], dist: dist as string });
      }
      const { verify } = await import('../verify/verify.ts');
      return verify({
        filters,
        browsers: browser as string[],
        dist: dist as string,
        isForced: Boolean(flags.force),
        isStrict: Boolean(flags.strict),
        junit: flags.junit as string | undefined,
        output: flags.output as string | undefined,
        shard: flags.shard as string | undefined,
        merge: (flags.merge ?? []) as string[],
      });
    },
  },
  release: {
    needsNewNode: true,
    usage: 'VERSION',
    summary:
      'Records the API that the site documents in api/VERSION.json. It never overwrites a file.',
    options: {},
    async run(words) {
      const { release } = await import('./history/release.ts');
      console.log(await release(words, process.cwd()));
      return true;
    },
  },
  diff: {
    needsNewNode: true,
    usage: '[from-version [to-version]]',
    summary: 'Lists the changes since the last record, as Markdown, and fails if one is breaking.',
    options: {},
    async run(versions) {
      const { diff } = await import('./history/diff.ts');
      const { text, isBreaking } = await diff(versions, process.cwd());
      console.log(text);
      if (isBreaking && versions.length < 2)
        console.error(
          '\nIf these breaks are meant, record the next version with "vitrine release VERSION".',
        );
      return !isBreaking;
    },
  },
};
