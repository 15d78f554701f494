/** Random, not counted: two copies of core share the module cache of one process. */
export function uniqueToken(): string {
  return Math.random().toString(36).slice(2);
}
