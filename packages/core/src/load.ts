import { toRequest } from './options/request.ts';
import { Pipeline } from './pipeline.ts';
import { runAsync, runSync } from './task/task.ts';
import type { Config, Settings } from './types/config.ts';
import type { LoadOptions, RequiringConfig, ResolveOptions, WithFallback } from './types/options.ts';

/** Finds, loads and merges a tool's config. */
export function load<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input> & RequiringConfig,
): Promise<Config<T>>;
export function load<T = Settings, Input = unknown>(
  namespace: string,
  options: LoadOptions<T, Input> & WithFallback,
): Promise<Config<T, string | undefined>>;
export function load<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input>,
): Promise<Config<T> | undefined>;
export async function load(namespace: string, options?: LoadOptions): Promise<unknown> {
  return runAsync(new Pipeline(toRequest(namespace, options)).load(false));
}

/** As `load`, but top-level await or a promise is an error. */
export function loadSync<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input> & RequiringConfig,
): Config<T>;
export function loadSync<T = Settings, Input = unknown>(
  namespace: string,
  options: LoadOptions<T, Input> & WithFallback,
): Config<T, string | undefined>;
export function loadSync<T = Settings, Input = unknown>(
  namespace: string,
  options?: LoadOptions<T, Input>,
): Config<T> | undefined;
export function loadSync(namespace: string, options?: LoadOptions): unknown {
  return runSync(new Pipeline(toRequest(namespace, options)).load(true));
}

/** Finds a tool's config file, and runs nothing. */
export function resolve(namespace: string, options?: ResolveOptions & RequiringConfig): Promise<string>;
export function resolve(namespace: string, options?: ResolveOptions): Promise<string | undefined>;
export async function resolve(namespace: string, options?: ResolveOptions): Promise<string | undefined> {
  return resolveSync(namespace, options);
}

export function resolveSync(namespace: string, options?: ResolveOptions & RequiringConfig): string;
export function resolveSync(namespace: string, options?: ResolveOptions): string | undefined;
export function resolveSync(namespace: string, options?: ResolveOptions): string | undefined {
  return new Pipeline(toRequest(namespace, options)).resolve();
}
