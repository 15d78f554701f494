import type { Task } from '../task/task.ts';
import type { LoadHooks } from './hooks.ts';
import type { ConfigFile } from './open.ts';
import type { Parts } from './split.ts';

/** A config, in a file of its own or as an object in `extends`. */
export interface Node extends Parts {
  /** What the entries lead to. */
  presets: Node[];
}

/** What one result has read, and how it reads more. */
export interface Graph {
  /** Files by their real paths, and objects in `extends` by themselves. */
  nodes: Map<string | object, Node>;
  dependencies: Set<string>;
  open(filePath: string): Task<ConfigFile>;
  hooks: LoadHooks | undefined;
}

export function addDependencies({ filePath, source }: ConfigFile, dependencies: Set<string>): void {
  // Where the system ignores case, the real path may be another spelling of the same one.
  if (filePath.toLowerCase() !== source.realPath.toLowerCase()) dependencies.add(filePath);
  for (const dependency of source.dependencies) dependencies.add(dependency);
}
