// Decides whether the modules of an earlier load are reused.
import { requireCache } from '../runtime/internals.ts';
import { createLocalModule, type Group, hasChanged, type LocalModule, reachedFrom } from './local-module.ts';
import { registry, setRoute } from './registry.ts';
import type { RunScope } from './scope.ts';

export function readEnvironment(): string {
  const { env } = process;
  return Object.keys(env)
    .sort()
    .map((name) => `${name}=${env[name]}`)
    .join('\0');
}

function publish({ members, marks }: Group): void {
  if (marks.has('published') || marks.has('dropped')) return;
  marks.add('published');
  for (const member of members) registry().current.set(member.filePath, member);
}

/** Lets later loads reuse a group, for as long as `process.env` stays as the group first saw it. */
export function retain(group: Group): void {
  publish(group);
  if (group.environments.length === 0) group.environments = [readEnvironment()];
}

/** Records that one module imports or requires another. */
export function link(parent: LocalModule, child: LocalModule): void {
  parent.imports.add(child);
  const groups: [Group, Group] = [parent.group, child.group];
  // Code of an old version may still run, and must not take a new version down with it.
  if (parent.group === child.group || groups.some(({ marks }) => marks.has('dropped'))) return;
  if (groups.some(({ marks }) => marks.has('published'))) groups.forEach(publish);

  const [small, large] = groups.sort((first, second) => first.members.size - second.members.size);
  for (const member of small.members) {
    member.group = large;
    large.members.add(member);
  }
  for (const mark of small.marks) large.marks.add(mark);
  if (large.environments.length === 0) large.environments = small.environments;
}

function retire(module: LocalModule): void {
  const { current } = registry();
  if (current.get(module.filePath) !== module) return;
  current.delete(module.filePath);
  if (module.token === undefined) return;
  setRoute(module.filePath, { isLive: false });
  // Imported CommonJS comes from this cache under any URL, and in Bun so does every module.
  delete requireCache()[module.filePath];
}

export function drop(group: Group, scope: RunScope): void {
  group.marks.add('dropped');
  for (const member of group.members) {
    retire(member);
    if (member.isRequired) scope.requiredBefore.add(member.filePath);
  }
}

function isOutdated({ marks, members, environments }: Group, scope: RunScope): boolean {
  if (scope.rerun || marks.has('spent')) return true;
  if ((marks.has('partial') && !scope.sync) || (marks.has('blind') && scope.observe)) return true;
  if (!environments.includes(readEnvironment())) return true;
  return [...members].some((member) => hasChanged(member, scope.observe));
}

/** Lets the CommonJS above a group's ES modules run again, as CommonJS does at each load. */
function releaseCommonJs({ members }: Group): void {
  const held = new Set(reachedFrom([...members].filter(({ token }) => token !== undefined)));
  for (const member of members) {
    if (held.has(member)) continue;
    retire(member);
    members.delete(member);
  }
}

function check(group: Group, scope: RunScope): void {
  if (scope.checked.has(group)) return;
  scope.checked.add(group);
  if (isOutdated(group, scope)) drop(group, scope);
  else if (!group.marks.has('kept')) releaseCommonJs(group);
}

/** For code that could import any file. */
export function checkAllGroups(scope: RunScope): void {
  for (const { group } of [...registry().current.values()]) check(group, scope);
}

/** The version of a file that this load uses. `text` saves a read, where the caller has it. */
export function moduleAt(filePath: string, scope: RunScope, text?: string): LocalModule {
  const pinned = scope.modules.get(filePath);
  if (pinned && !pinned.group.marks.has('dropped')) return pinned;

  scope.observe?.(filePath);
  const { current } = registry();
  const earlier = current.get(filePath);
  if (earlier) check(earlier.group, scope);
  const module = current.get(filePath) ?? createLocalModule(filePath, text);
  scope.checked.add(module.group);
  scope.modules.set(filePath, module);
  return module;
}
