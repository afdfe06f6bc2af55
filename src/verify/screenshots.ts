import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { AuthorError } from '../base/errors/author-error.ts';
import { listFolder } from '../base/files/disk.ts';
import { writeFiles } from '../base/files/write-files.ts';
import { digestOf } from '../base/manifest/digest.ts';
import type { BarePage } from '../base/manifest/manifest.ts';
import type { BrowserName } from './browsers/browser-names.ts';

const subfolder = 'screenshots';
const ownName = /\.[\da-f]{6}\.(chromium|firefox)\.png$/;

/** A folder that is made here keeps itself out of git. One that was there is the author's. */
export function makeOutputFolder(folder: string): void {
  if (existsSync(folder)) return;
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, '.gitignore'), '*\n');
  } catch (error) {
    throw new AuthorError(
      `The folder "${folder}" cannot be made (${(error as NodeJS.ErrnoException).code}).`,
      'Name another with --output.',
    );
  }
}

/** What the names of one bare page's screenshots start with. */
const prefixOf = (barePage: BarePage): string =>
  `${slugOf(barePage.path.replace(/^examples\//, '')).slice(-60)}--`;

const slugOf = (text: string): string => text.replace(/[^a-z\d]+/gi, '-').replace(/^-|-$/g, '');

/** Pictures of the failures in one browser. */
export class Screenshots {
  readonly #output: string;
  readonly #browser: BrowserName;

  constructor(output: string, browser: BrowserName) {
    this.#output = output;
    this.#browser = browser;
  }

  /** Failures always run again, so the earlier pictures of these examples are out of date. */
  clear(barePages: BarePage[]): void {
    const folder = path.join(this.#output, subfolder);
    const prefixes = barePages.map(prefixOf);
    for (const name of listFolder(folder)) {
      const isOwn = ownName.exec(name)?.[1] === this.#browser;
      if (isOwn && prefixes.some((prefix) => name.startsWith(prefix)))
        rmSync(path.join(folder, name), { force: true });
    }
  }

  /** Resolves to its path in the output folder. A failure is reported with or without a picture. */
  async take(
    page: Page,
    barePage: BarePage,
    about: Array<string | undefined>,
  ): Promise<string | undefined> {
    const digest = digestOf(JSON.stringify([barePage.path, about])).slice(0, 6);
    const subject = about.map((part) => slugOf(part ?? '').slice(0, 40)).filter(Boolean);
    const name = `${subfolder}/${prefixOf(barePage)}${subject.join('-')}.${digest}.${this.#browser}.png`;
    try {
      const picture = await page.screenshot({ timeout: 15_000 });
      makeOutputFolder(this.#output);
      writeFiles(this.#output, [[name, picture]]);
      return name;
    } catch {
      return undefined;
    }
  }
}
