import { isDeepStrictEqual } from 'node:util';
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import type { CacheFolder } from './cache/cache-folder.ts';
import { digestOfValue } from './cache/value-digest.ts';

type Questions = Record<string, (...given: never[]) => unknown>;
type Answer = [question: string, given: never[], answer: unknown];

const fileName = 'results';

/** Results kept from one build to the next. Each is found by all that it was made from. */
export class BuildCache {
  readonly #folder: CacheFolder | undefined;
  readonly #used = new Map<string, unknown>();
  #saved: Map<string, unknown> | undefined;
  #sending: MessagePort | undefined;
  #receiving: MessagePort | undefined;

  /** Without a folder, results last as long as the process. */
  constructor(folder?: CacheFolder) {
    this.#folder = folder;
  }

  /** `make` must depend on nothing but `inputs` and Vitrine's own code, and return plain data. */
  async remember<Result>(inputs: unknown[], make: () => Promise<Result>): Promise<Result> {
    const key = digestOfValue(inputs);
    const result = this.#find(key) ?? (await make());
    this.#used.set(key, result);
    this.#sending?.postMessage([key, result]);
    return result as Result;
  }

  /**
   * The same for a `make` that also asks `questions`, such as where a link leads. They are asked
   * again, and the result is reused only if every answer is the same.
   */
  async rememberAsking<Asked extends Questions, Result>(
    inputs: unknown[],
    questions: Asked,
    make: (questions: Asked) => Result | Promise<Result>,
  ): Promise<Result> {
    const key = digestOfValue(inputs);
    let kept = this.#find(key) as { answers: Answer[]; result: Result } | undefined;
    if (!kept || !(await areStillGiven(kept.answers, questions))) {
      const answers: Answer[] = [];
      const result = await make(noting(questions, answers));
      for (const answer of answers) answer[2] = await answer[2];
      kept = { answers, result };
    }
    this.#used.set(key, kept);
    return kept.result;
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

  /** A reused page does not use its code blocks, but needs them once it is edited. So some others stay. */
  save(): void {
    const others = [...this.#known()].filter(([key]) => !this.#used.has(key));
    const results = [...this.#used, ...others.slice(0, 2 * this.#used.size)];
    this.#folder?.write(fileName, new Map(results));
  }

  #find(key: string): unknown {
    return this.#used.get(key) ?? this.#known().get(key);
  }

  #known(): Map<string, unknown> {
    const saved = (this.#saved ??= this.#folder?.read(fileName) ?? new Map());
    while (this.#receiving) {
      const received = receiveMessageOnPort(this.#receiving);
      if (!received) break;
      saved.set(...(received.message as [string, unknown]));
    }
    return saved;
  }
}

async function areStillGiven(answers: Answer[], questions: Questions): Promise<boolean> {
  for (const [question, given, answer] of answers) {
    if (!isDeepStrictEqual(await questions[question]!(...given), answer)) return false;
  }
  return true;
}

function noting<Asked extends Questions>(questions: Asked, answers: Answer[]): Asked {
  const noted = Object.entries(questions).map(([question, ask]) => [
    question,
    (...given: never[]) => {
      const answer = ask(...given);
      answers.push([question, given, answer]);
      return answer;
    },
  ]);
  return Object.fromEntries(noted);
}
