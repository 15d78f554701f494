/** What the code files of one load share. */
export interface RunScope {
  sync: boolean;
  observe: ((path: string) => void) | undefined;
}

export function createRunScope(sync: boolean, observe?: (path: string) => void): RunScope {
  return { sync, observe };
}
