// Decides which file an update is for, and which format it has.
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, resolve, sep, toNamespacedPath } from 'node:path';
import { formatOfExtension, pluginNamesOf } from '@proloader/common/formats';
import { MANIFEST, nearestManifest, toPath } from '@proloader/common/paths';
import { baseDirectoryOf, findHome, userConfigDirectory } from '@proloader/common/project';
import { readText, resolveSync, type Warning } from '@proloader/core';
import { Refusal, toEditError } from '../base/refusal.ts';
import type { Format, UpdateOptions } from '../base/types.ts';
import { valueAt } from '../base/values.ts';
import { formatOfRc, readData } from '../formats/read.ts';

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

/** The dot in `donut.config`, or in the rc file of a tool called "my.tool", starts no extension. */
export function isRcFile(filePath: string, namespace: string): boolean {
  const names = pluginNamesOf('rc').fileNames?.map((name) => name.split('[name]').join(basename(namespace)));
  return ['', '.config'].includes(extname(filePath).toLowerCase()) || names?.includes(basename(filePath)) === true;
}

/**
 * The format of a file, or `undefined` if its extension is unknown. The text decides for a file that has none, and
 * gives `undefined` where the loader takes it for neither JSON nor YAML.
 */
export function formatOf(filePath: string, text: string, namespace = ''): Format | undefined {
  if (isRcFile(filePath, namespace)) return formatOfRc(text);
  const extension = extname(filePath).toLowerCase();
  if (extension === '.json5') return 'json5';
  const name = formatOfExtension(extension);
  if (name === 'javascript' || extension === '.jsx') return 'js';
  return name === 'typescript' ? 'ts' : (name as Format | undefined);
}

/** Which kind of export a script with no code in it should get. */
export function isCommonJs(filePath: string): boolean {
  if (extname(filePath) !== '.js') return extname(filePath) === '.cjs';
  const manifest = nearestManifest(dirname(filePath), existsSync);
  return manifest === undefined || !declaresModule(manifest);
}

function declaresModule(manifest: string): boolean {
  try {
    return valueAt(readData(readText(manifest).text, 'json', { part: ['type'] }), ['type']) === 'module';
  } catch (cause) {
    const advice = 'Correct that file, or name the config .mjs or .cjs.';
    throw new Refusal(`${manifest}, which decides its kind of module, cannot be read`, { advice, cause });
  }
}
