// What the ES module loader of this process holds. It never forgets a URL, so a changed file needs a new one.
import type { Module } from 'node:module';
import { moduleSystem } from '../../support/node-internals.ts';
import type { LocalModule } from './local-module.ts';
import type { RunScope, Unit } from './scope.ts';
import type { Route } from './versioned-url.ts';

export interface ResolveHook {
  /** Tells the hook of a new route. */
  send?(key: string, route: Route): void;
  /** Takes in what the hook has seen so far. */
  flush?(): void;
  /** Absent where the hook cannot be removed, or must stay. */
  remove?: (() => void) | undefined;
}

/** An entry of `require.cache` that the host has lent to configs. */
export interface Loan {
  hostEntry: Module | undefined;
  borrowers: RunScope[];
}

interface Registry {
  /** By config, each unit that the loader holds a part of. No other unit outlives its load. */
  units: Map<string, Unit>;
  /** The version of each file that has the plain URL. */
  plain: Map<string, LocalModule>;
  /** Where each specifier first led, which Node goes on believing. */
  firstTargets: Map<string, string>;
  routes: Map<string, Route>;
  /** By its token, the latest scope of each unit whose imports the hook reports. */
  reported: Map<string, RunScope>;
  loans: Map<string, Loan>;
  /** Settles when the imports that are queued for those entries are done. */
  lastTurn?: Promise<void>;
  /** `process.env` as configs last left it, and how often the host has changed it. */
  environment: { text?: string; changes: number };
  /** The scopes whose code is running, once for each run. */
  running: RunScope[];
  hook?: ResolveHook | undefined;
  stopInterceptingRequire?: (() => void) | undefined;
}

// Two copies of core share one loader, so they must share this too.
const KEY = Symbol.for('@proloader/core/registry@2');

export function registry(): Registry {
  const holder = moduleSystem() as unknown as { [KEY]?: Registry };
  holder[KEY] ??= {
    units: new Map(),
    plain: new Map(),
    firstTargets: new Map(),
    routes: new Map(),
    reported: new Map(),
    loans: new Map(),
    environment: { changes: 0 },
    running: [],
  };
  return holder[KEY];
}

/** The loads that may be running a file's code just now. */
export function scopesRunning(filePath: string): RunScope[] {
  return registry().running.filter(({ modules, isWaiting }) => !isWaiting && modules.has(filePath));
}
