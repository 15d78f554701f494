import { Memo } from './memo.ts';
import type { Task } from './task.ts';

type Test = (filePath: string | undefined) => boolean;

/** Tells a build whether its source file passes a test. */
export type Matches = (test: Test) => boolean;

/** A decision tree. Which test comes next depends on the answers so far, since a block can bring presets with blocks. */
interface Branch<T> {
  test?: Test | undefined;
  yes?: Branch<T> | undefined;
  no?: Branch<T> | undefined;
  leaf?: { result: T } | undefined;
}

type Answers = [test: Test, answer: boolean][];

type Attempt<T> = { answers: Answers } & ({ result: T } | { error: unknown });

function descend<T>(root: Branch<T>, filePath: string | undefined): Branch<T> {
  let branch = root;
  while (branch.test) branch = (branch.test(filePath) ? branch.yes : branch.no) as Branch<T>;
  return branch;
}

/** Returns the result that is there already, if a sync call has overtaken an async one. */
function insert<T>(root: Branch<T>, answers: Answers, result: T): T {
  let branch = root;
  for (const [test, answer] of answers) {
    // Also where a file was read again after a failure, and has other blocks now.
    if (branch.test !== test) Object.assign(branch, { test, yes: {}, no: {}, leaf: undefined });
    branch = (answer ? branch.yes : branch.no) as Branch<T>;
  }
  branch.test = undefined;
  branch.leaf ??= { result };
  return branch.leaf.result;
}

/** Keeps one result for each config and set of matching blocks. Concurrent callers share a build, and no failure is kept. */
export class ResultCache<T> {
  readonly #roots = new Map<string, Branch<T>>();
  readonly #attempts = new Memo<Attempt<T>>();

  *get(config: string, filePath: string | undefined, sync: boolean, build: (matches: Matches) => Task<T>): Task<T> {
    const root = this.#roots.get(config) ?? {};
    this.#roots.set(config, root);

    function* attemptToBuild(): Task<Attempt<T>> {
      const answers: Answers = [];
      const matches: Matches = (test) => {
        const answer = test(filePath);
        answers.push([test, answer]);
        return answer;
      };
      try {
        return { answers, result: insert(root, answers, yield* build(matches)) };
      } catch (error) {
        return { answers, error };
      }
    }

    while (true) {
      const branch = descend(root, filePath);
      if (branch.leaf) return branch.leaf.result;
      const attempt = yield* this.#attempts.run(branch, sync, attemptToBuild);
      this.#attempts.forget(branch);
      // The build that this call has waited for may be that of a file with other blocks.
      if (attempt.answers.some(([test, answer]) => test(filePath) !== answer)) continue;
      if ('error' in attempt) throw attempt.error;
      return attempt.result;
    }
  }
}
