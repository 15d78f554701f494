import type { Observe } from '../../packages/manifest.ts';
import type { Plugin } from '../../types/plugin.ts';
import { uniqueToken } from '../runtime/token.ts';
import type { LocalModule } from './local-module.ts';

/** What a plugin's `evaluate` hook gave for a file. */
export interface Evaluation {
  plugin: Plugin;
  text: string;
  sync: boolean;
  exports: unknown;
  dependencies: Set<string>;
}

/** One config, with its presets and the local files that they reach. It is reused whole, or replaced whole. */
export interface Unit {
  /** The config's real path. */
  configPath: string;
  /** Goes into the URLs of the modules that are its alone. */
  token: string;
  /** How often `process.env` had changed when it started. */
  environment?: number;
  modules: Map<string, LocalModule>;
  evaluations: Map<string, Evaluation>;
  /** True where it has instances of its own. Otherwise it shares them with the host and with other configs. */
  isIsolated: boolean;
  /** True where a config, a preset or a plugin's import is an ES module. Its other code is then reused too. */
  isKept?: boolean;
  hasFailed?: boolean;
  /** The files of the unit that it replaced. */
  earlierFiles: string[];
  /** The ES modules that CommonJS is known to require, and that are not linked yet. */
  unlinked: Set<string>;
}

/** One load of a unit. */
export interface RunScope {
  sync: boolean;
  observe: Observe | undefined;
  unit: Unit;
  /** The one instance of each local file. The configs of a loader share this, unless they have been reloaded. */
  modules: Map<string, LocalModule>;
  /** Scopes that share their modules have the same version. */
  version: string;
  /** Files of the unit that only a unit which outlives its load needs to read. */
  unread: Set<string>;
  /** The config or preset that ran last. */
  entryPath?: string;
  /** True while its import is queued. */
  isWaiting?: boolean;
  hasSeenEnvironment?: boolean;
  /** Called when none of its code is running any more. */
  cleanUps: (() => void)[];
}

export function createUnit(configPath: string, isIsolated: boolean, earlier: LocalModule[] = []): Unit {
  return {
    configPath,
    token: uniqueToken(),
    modules: new Map(),
    evaluations: new Map(),
    isIsolated,
    earlierFiles: earlier.map(({ filePath }) => filePath),
    unlinked: new Set(earlier.filter(({ isRequired }) => isRequired).map(({ filePath }) => filePath)),
  };
}
