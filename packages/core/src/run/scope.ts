/** What the code files of one load share. */
export interface RunScope {
  sync: boolean;
  observe: ((path: string) => void) | undefined;
  /** Runs ES modules again although nothing has changed. */
  rerun: boolean;
}

export function createRunScope(sync: boolean, observe?: (path: string) => void, rerun = false): RunScope {
  return { sync, observe, rerun };
}
