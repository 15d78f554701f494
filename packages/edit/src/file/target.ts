// Decides which file an update is for.
import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve, sep, toNamespacedPath } from 'node:path';
import { MANIFEST, toPath } from '@proloader/common/paths';
import { baseDirectoryOf } from '@proloader/common/project';
import { findHome, userConfigDirectory } from '@proloader/common/user-directory';
import { resolveSync, type Warning } from '@proloader/core';
import { Refusal, toEditError } from '../refusal.ts';
import type { UpdateOptions } from './options.ts';

/** Returns a function that gives the config's path as the disk is now, or else that of the file to create. */
export function createTargetFinder(namespace: string, options: UpdateOptions): () => string | undefined {
  const { create, template: _template, dryRun: _dryRun, rewrite: _rewrite, ...search } = options;
  // A tool passes all its options on. Its extra files are observed too, but are never the config.
  Object.assign(search, { extraFiles: undefined });
  const { onWarning } = search;
  // One update searches several times.
  const reported = new Set<string>();
  const warnOnce = (warning: Warning): void => {
    const isExpected = create !== undefined && warning.code === 'MISSING_FILE';
    if (!isExpected && !reported.has(warning.message)) onWarning?.(warning);
    reported.add(warning.message);
  };
  if (typeof onWarning === 'function') search.onWarning = warnOnce;

  return () => {
    const found = resolveSync(namespace, create === undefined ? search : { ...search, mustExist: false });
    if (found !== undefined || create === undefined) return found;
    const target = resolve(baseDirectoryOf(resolve(toPath(options.cwd ?? ''))), toPath(search.filePath || create));
    if (!search.filePath) assertWouldBeFound(target, namespace, search);
    // Core refuses a file that a link takes out of the project.
    if (search.dataOnly)
      resolveSync(namespace, { ...search, filePath: target, mustExist: false, onWarning: undefined });
    return target;
  };
}

/** True for a place where only the user's own config can be. A container may have its project in the home directory. */
export function isUsersOwn(filePath: string, namespace: string): boolean {
  const [directory, home] = [dirname(filePath), findHome()];
  if (directory === home) return !existsSync(join(home, MANIFEST));
  const parent = userConfigDirectory(process.env, home);
  return parent !== undefined && directory === join(parent, namespace);
}

function assertWouldBeFound(filePath: string, namespace: string, search: UpdateOptions): void {
  const places = new Set<string>();
  resolveSync(namespace, {
    ...search,
    mustExist: false,
    onWarning: undefined,
    observe: (path) => places.add(toNamespacedPath(path)),
  });
  // On Windows, a path may come with or without the prefix for long paths.
  const isSearched = (path: string): boolean => places.has(toNamespacedPath(path));
  const directory = dirname(filePath);
  const isAccepted = isSearched(join(directory, sep)) && search.accept?.(basename(filePath), { directory }) === true;
  // An installer can edit TypeScript without the plugin that runs it.
  const asJavaScript = search.searchPlaces ? filePath : filePath.replace(/\.([cm]?)ts$/, '.$1js');
  if (isAccepted || ((isSearched(filePath) || isSearched(asJavaScript)) && !search.acceptOnly)) return;
  const usualName = search.searchPlaces
    ? `one of ${search.searchPlaces.join(', ')}`
    : `a name such as ${namespace}.config.js`;
  const name = search.acceptOnly ? 'a file that "accept" picks' : usualName;
  const advice = `Create ${name} in the working directory, add the plugin for this format, or name the file with "filePath".`;
  const reason = `the search for the config of "${namespace}" would not find it`;
  throw toEditError(new Refusal(reason, { advice }), { filePath, action: 'create' });
}
