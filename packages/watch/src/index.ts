export type { Change } from './changes.ts';
export type { Watcher, WatchOptions } from './watch.ts';
export { watch } from './watch.ts';
