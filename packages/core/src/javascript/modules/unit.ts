// Decides whether the unit of an earlier load is reused, and which version of a file a load gets.
import { noticeEnvironment } from './environment.ts';
import { createLocalModule, hasChanged, type LocalModule, reachedFrom } from './local-module.ts';
import { registry } from './registry.ts';
import { createUnit, type RunScope, type Unit } from './scope.ts';

/** Node refuses to require a module while it imports it. */
function isBusy({ importer }: LocalModule, scope: RunScope): boolean {
  return importer !== undefined && importer !== scope;
}

function isOutdated(module: LocalModule, scope: RunScope, isRequired: boolean): boolean {
  const { sync, observe } = scope;
  if (module.isSpent || (module.isPartial && !sync) || (module.isUnobserved && observe)) return true;
  return (isRequired && isBusy(module, scope)) || hasChanged(module, observe);
}

/** Gives a scope the earlier unit of its config where nothing in that has changed, and else one that replaces it. */
export function resumeUnit(scope: RunScope, earlier: Unit, rerun: boolean): void {
  noticeEnvironment(scope);
  const modules = reachedFrom(earlier.modules.values());
  const isReused =
    !rerun &&
    !earlier.hasFailed &&
    earlier.environment === scope.unit.environment &&
    !modules.some((module) => isOutdated(module, scope, scope.sync));
  scope.unit = isReused ? earlier : { ...scope.unit, ...createUnit(earlier.configPath, true, modules) };
  registry().units.set(earlier.configPath, scope.unit);
  if (scope.unit.isIsolated) Object.assign(scope, { modules: new Map(), version: scope.unit.token });
  if (!isReused) return;

  const kept = earlier.isKept ? modules : reachedFrom(modules.filter(({ token }) => token !== undefined));
  for (const module of kept) if (!scope.modules.has(module.filePath)) scope.modules.set(module.filePath, module);
}

export function pin(module: LocalModule, { modules, unit }: RunScope): LocalModule {
  modules.set(module.filePath, module);
  unit.modules.set(module.filePath, module);
  return module;
}

/** The version of a file that this load uses. `text` saves a read, where the caller has it. */
export function moduleAt(filePath: string, scope: RunScope, text?: string): LocalModule {
  scope.observe?.(filePath);
  // Another load of this unit may be under way.
  const inUnit = scope.unit.modules.get(filePath);
  const known = scope.modules.get(filePath) ?? (inUnit?.token === undefined ? undefined : inUnit);
  return pin(known ?? createLocalModule(filePath, text), scope);
}

function hasInstance(module: LocalModule | undefined): module is LocalModule {
  return module?.token !== undefined || module?.commonJs !== undefined;
}

/** Shares the instances that have the plain URL with a unit, unless they differ from what it would get by itself. */
function sharePlain(root: LocalModule, scope: RunScope, isRequired: boolean): void {
  const { changes } = registry().environment;
  const shared = reachedFrom([root]).filter((module) => scope.modules.get(module.filePath) !== module);
  scope.unit.isIsolated = shared.some(
    (module) =>
      hasInstance(scope.modules.get(module.filePath)) ||
      (module.origin && module.origin.environment !== changes) ||
      isOutdated(module, scope, isRequired),
  );
  if (!scope.unit.isIsolated) for (const module of shared) pin(module, scope);
}

/** As `moduleAt`, for a file that Node's own loader is to run. That makes the unit outlive its load. */
export function sharedModuleAt(filePath: string, scope: RunScope, isRequired = false): LocalModule {
  const { units, plain } = registry();
  if (!units.has(scope.unit.configPath)) units.set(scope.unit.configPath, scope.unit);
  const pinned = scope.modules.get(filePath);
  const busy = isRequired && pinned ? reachedFrom([pinned]).filter((module) => isBusy(module, scope)) : [];
  if (pinned && busy.some(({ origin }) => origin?.token !== scope.unit.token)) {
    // Another config of this loader is importing it.
    scope.unit.isIsolated = true;
    for (const module of [pinned, ...busy]) pin(createLocalModule(module.filePath), scope);
  }
  const first = plain.get(filePath);
  if (first && !scope.unit.isIsolated && !hasInstance(pinned)) sharePlain(first, scope, isRequired);
  return moduleAt(filePath, scope);
}

/** Makes the files that the runtime does not run, such as data and TypeScript, count for a unit that outlives its load. */
export function readIncluded(scope: RunScope): void {
  if (registry().units.get(scope.unit.configPath) !== scope.unit) return;
  for (const filePath of scope.unread) moduleAt(filePath, scope);
  scope.unread.clear();
}
