import { unwatchFile, watchFile } from 'node:fs';

/**
 * The few data files that tags read, such as a manifest. They are polled, because Vite's watcher
 * misses a file in `dist/` or outside the site, and one whose folder a build deletes and makes again.
 */
export class FollowedFiles {
  readonly #listeners = new Map<string, () => void>();
  #onChange: ((file: string) => void) | undefined;

  /** The file need not exist yet. Only the dev server does anything with it. */
  readonly follow = (file: string): void => {
    if (!this.#onChange || this.#listeners.has(file)) return;
    const listener = (now?: { mtimeMs: number }, before?: { mtimeMs: number }): void => {
      // Node reports a missing file once at the start.
      if (now?.mtimeMs || before?.mtimeMs) this.#onChange?.(file);
    };
    this.#listeners.set(file, listener);
    watchFile(file, { interval: 250, persistent: false }, listener);
  };

  start(onChange: (file: string) => void): void {
    this.#onChange = onChange;
  }

  stop(): void {
    for (const [file, listener] of this.#listeners) unwatchFile(file, listener);
    this.#listeners.clear();
    this.#onChange = undefined;
  }
}
