// Node takes imported CommonJS from `require.cache`, whatever its URL. So while a reloaded config runs, the host's
// entries for its files are set aside.
import type { Module } from 'node:module';
import { requireCache } from '../../support/node-internals.ts';
import { settle, type Task } from '../../task/task.ts';
import type { LocalModule } from './local-module.ts';
import { registry } from './registry.ts';
import type { RunScope } from './scope.ts';

export const mayBeCommonJs = (filePath: string): boolean => !/\.m[jt]s$/.test(filePath);

function setEntry(filePath: string, entry: Module | undefined): void {
  if (entry) requireCache()[filePath] = entry;
  else delete requireCache()[filePath];
}

function saveEntry(filePath: string, { modules }: RunScope): void {
  const module = modules.get(filePath);
  if (module?.token) module.cacheEntry ??= requireCache()[filePath];
}

/** Puts the scope's own instance of a file, or none, into the cache until its code has run. */
export function borrowEntry(filePath: string, scope: RunScope): void {
  const { loans } = registry();
  const current = requireCache()[filePath];
  const loan = loans.get(filePath) ?? { hostEntry: current, borrowers: [] };
  const own = scope.modules.get(filePath);
  // The file may have been required since the loan began.
  if (loan.borrowers.at(-1) === scope && own?.commonJs) setEntry(filePath, own.commonJs);
  if (loan.borrowers.includes(scope)) return;
  for (const borrower of loan.borrowers) saveEntry(filePath, borrower);

  const other = loan.borrowers.at(-1)?.modules.get(filePath);
  // A load that has not run the file yet needs the entry to stay, so the two share it.
  const isShared = other && !current?.loaded && (!own || own.text === other.text);
  if (!isShared) setEntry(filePath, own?.commonJs ?? own?.cacheEntry);
  loans.set(filePath, loan);
  loan.borrowers.push(scope);
  scope.cleanUps.push(() => {
    saveEntry(filePath, scope);
    loan.borrowers.splice(loan.borrowers.indexOf(scope), 1);
    if (loan.borrowers.length > 0) return;
    setEntry(filePath, loan.hostEntry);
    loans.delete(filePath);
  });
}

/** Waits for the imports that borrow entries before this graph's. Call the returned function after its import. */
export function* takeTurn(graph: LocalModule[], scope: RunScope): Task<() => void> {
  const state = registry();
  const { lastTurn } = state;
  let endTurn = (): void => {};
  if (!graph.some(({ filePath, token, hasRun }) => token && !hasRun && mayBeCommonJs(filePath))) return endTurn;
  // Code that awaits may be waiting for the next import, which therefore does not wait for it.
  const mayWait = graph.some(({ text = '' }) => /\bawait\b/.test(text));
  if (!mayWait) state.lastTurn = new Promise((resolve) => (endTurn = resolve));
  scope.isWaiting = true;
  yield* settle(lastTurn, 'import');
  scope.isWaiting = false;
  return endTurn;
}

export function hostEntryOf(filePath: string): Module | undefined {
  const loan = registry().loans.get(filePath);
  return loan ? loan.hostEntry : requireCache()[filePath];
}

/** Gives the host its entry back for one call of `require`. */
export function withHostEntry<T>(filePath: string, action: () => T): T {
  const loan = registry().loans.get(filePath);
  const borrowed = requireCache()[filePath];
  if (!loan) return action();
  // The file may require itself, through a cycle.
  registry().loans.delete(filePath);
  setEntry(filePath, loan.hostEntry);
  try {
    return action();
  } finally {
    loan.hostEntry = requireCache()[filePath];
    setEntry(filePath, borrowed);
    registry().loans.set(filePath, loan);
  }
}
