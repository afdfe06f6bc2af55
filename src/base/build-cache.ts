import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { writeFiles } from './files/write-files.ts';

/**
 * Results kept from one build to the next. A result is found by all that it was made from, so it
 * cannot be stale; and only what a build used is saved, so the file does not grow.
 */
export class BuildCache {
  readonly #file: string | undefined;
  readonly #used = new Map<string, unknown>();
  #saved: Map<string, unknown> | undefined;
  #sending: MessagePort | undefined;
  #receiving: MessagePort | undefined;

  /** Without a folder, results last as long as the process. */
  constructor(folder?: string) {
    this.#file = folder && path.join(folder, 'vitrine-cache.json');
  }

  /** `make` must depend on nothing but `inputs`, and return what JSON can hold. */
  async remember<Result>(inputs: unknown[], make: () => Promise<Result>): Promise<Result> {
    const key = hash('sha256', JSON.stringify(inputs), 'base64url');
    const result = this.#used.get(key) ?? this.#known().get(key) ?? (await make());
    this.#used.set(key, result);
    this.#sending?.postMessage([key, result]);
    return result as Result;
  }

  isEmpty(): boolean {
    return this.#known().size === 0;
  }

  /** For a thread that works ahead, whose results another cache can `receiveFrom`. */
  sendTo(port: MessagePort): void {
    this.#sending = port;
  }

  /** Nothing waits for these results: one that has not come in time is made here. */
  receiveFrom(port: MessagePort): void {
    this.#receiving = port;
  }

  save(): void {
    if (this.#file) writeFiles('', [[this.#file, JSON.stringify([...this.#used])]]);
  }

  #known(): Map<string, unknown> {
    this.#saved ??= this.#load();
    while (this.#receiving) {
      const received = receiveMessageOnPort(this.#receiving);
      if (!received) break;
      this.#saved.set(...(received.message as [string, unknown]));
    }
    return this.#saved;
  }

  #load(): Map<string, unknown> {
    try {
      return new Map(JSON.parse(readFileSync(this.#file!, 'utf8')));
    } catch {
      // Absent or damaged: everything is made anew.
      return new Map();
    }
  }
}
