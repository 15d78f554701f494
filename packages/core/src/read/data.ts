// Turns the text of a data file into data, within the limits.
import { extname } from 'node:path';
import { EXTENSIONS, extensionsOf } from '@proloader/common/formats';
import { mayRepeatKey } from '@proloader/common/json-keys';
import { findLeaves, idOf, valueAt } from '@proloader/common/key-paths';
import { MAX_ALIASED_VALUES, MAX_DATA_BYTES, MAX_DEPTH } from '@proloader/common/limits';
import { type Mistake, NESTED_TOO_DEEP, TOO_MANY_ALIASES } from '@proloader/common/mistakes';
import { isContainer, isPlainObject, type PlainObject } from '@proloader/common/values';
import { fault, type ProloadError, pluginNameFor } from '../base/errors.ts';
import type { Format, Load, Request, Source } from '../types/load.ts';
import type { ParseTextOptions } from '../types/options.ts';
import type { Plugin } from '../types/plugin.ts';
import { checkSize, mistakes, readText, readTextUpTo } from './text.ts';

export function parseStrictJson(text: string, filePath: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw mistakes().strictJsonFailure(cause as Error, text, filePath);
  }
}

export const readJson = (filePath: string): unknown => parseStrictJson(readText(filePath).text, filePath);

const BLANK = Symbol('blank');

interface Parsed {
  text: string;
  /** Undefined for a text with no content. */
  data?: unknown;
  /** All of a manifest, of which `data` is a part. */
  whole?: unknown;
  /** Also for an rc file that holds JSON. */
  isJson?: boolean;
  /** True where the data holds `BLANK`. */
  hasBlanks?: boolean;
}

/** Parses with the last plugin that claims the extension. */
function parse(text: string, fileExtension: string, filePath: string, plugins: readonly Plugin[]): Parsed {
  const parsed: Parsed = { text };
  if (text.trim() === '') return parsed;
  // Inside a multi-line string, a whole conflict would parse.
  if (text.includes('<<<<<<<')) mistakes().refuseConflict(text, filePath);
  const host = {
    parseAs: (other: string): unknown => parseAs(other.replace(/^\.?/, '.')),
    blank(): symbol {
      parsed.hasBlanks = true;
      return BLANK;
    },
  };

  function parseAs(extension: string): unknown {
    parsed.isJson = (EXTENSIONS.json as readonly string[]).includes(extension);
    const plugin = plugins.findLast((candidate) => candidate.parse && extensionsOf(candidate).includes(extension));
    if (!plugin) {
      if (extension === '') return parseAs('.json');
      if (extension === '.json') return parseStrictJson(text, filePath);
      const fix = `The tool must add ${pluginNameFor(extension) ?? 'a plugin'} to read it.`;
      const message = `Cannot load ${filePath}: no plugin reads ${extension.slice(1).toUpperCase()}.\n${fix}`;
      throw fault('INVALID', message, { filePath });
    }
    try {
      return plugin.parse?.(text, filePath, host);
    } catch (error) {
      throw mistakes().pluginFailure(error, text, filePath, extension.startsWith('.json'));
    }
  }

  parsed.data = parseAs(fileExtension);
  return parsed;
}

interface Survey {
  copy: unknown;
  keyCount: number;
  hasLargeNumber: boolean;
}

/** Refuses data that is too deep, or that aliases multiply. On the way it can make the copy that the merge would. */
function checkLimits(data: unknown, text: string, filePath: string, makesCopy: boolean): Survey {
  // Without aliases, a text holds fewer values than characters.
  let valuesLeft = text.length + MAX_ALIASED_VALUES;
  let [keyCount, hasLargeNumber] = [0, false];
  const overLimit = (mistake: Mistake): ProloadError =>
    fault('LIMIT', `Cannot load ${filePath}: ${mistake.join('\n')}`, { filePath });

  function visit(source: object, depth: number, isCopied: boolean): object {
    if (depth > MAX_DEPTH) throw overLimit(NESTED_TOO_DEEP);
    if (valuesLeft < 0) throw overLimit(TOO_MANY_ALIASES);
    if (Array.isArray(source)) {
      valuesLeft -= source.length;
      for (let index = 0; index < source.length; index++) {
        const item: unknown = source[index];
        if (typeof item === 'object' && item !== null) visit(item, depth + 1, false);
        else if (typeof item === 'number' && Math.abs(item) > Number.MAX_SAFE_INTEGER) hasLargeNumber = true;
      }
      return isCopied ? source.slice() : source;
    }
    if (!isPlainObject(source)) return source;
    const target: PlainObject = isCopied ? {} : source;
    for (const key in source) {
      if (!Object.hasOwn(source, key)) continue;
      valuesLeft--;
      keyCount++;
      const member = source[key];
      if (typeof member === 'number' && Math.abs(member) > Number.MAX_SAFE_INTEGER) hasLargeNumber = true;
      const copy = typeof member === 'object' && member !== null ? visit(member, depth + 1, isCopied) : member;
      if (isCopied && key !== '__proto__') target[key] = copy;
    }
    return target;
  }

  const copy = isContainer(data) && visit(data, 1, makesCopy);
  return { copy: makesCopy ? copy : undefined, keyCount, hasLargeNumber };
}

/** Gives each blank its `null`, and returns the paths of the keys. Aliases may lead to one blank by several. */
function fillBlanks(data: unknown, part: readonly string[]): Set<string> {
  const paths = findLeaves(data, (value) => value === BLANK).map(([path]) => path);
  for (const path of paths) (valueAt(data, path.slice(0, -1)) as PlainObject)[path.at(-1) as string] = null;
  return new Set(paths.map((path) => idOf([...part, ...path])));
}

/** Holds the config to the limits, and refuses what `JSON.parse` has misread. `part` is its key in a manifest. */
function check(
  parsed: Parsed,
  part: readonly string[],
  filePath: string,
  makesCopy: boolean,
): Pick<Source, 'raw' | 'copy' | 'blanks'> {
  const { text, data, whole, isJson, hasBlanks } = parsed;
  const survey = checkLimits(data, text, filePath, makesCopy && !hasBlanks);
  if (isJson) {
    const { keyCount, hasLargeNumber } = whole ? checkLimits(whole, text, filePath, false) : survey;
    if (hasLargeNumber || mayRepeatKey(text, keyCount)) mistakes().refuseMisreading(text, part, filePath);
  }
  return { raw: data, copy: survey.copy, blanks: hasBlanks ? fillBlanks(data, part) : undefined };
}

/** The tool's part of a manifest. There is none without the key, also where the manifest is broken. */
export function readPackageKey(filePath: string, { packageKey, plugins }: Request): Parsed {
  if (!packageKey) return { text: '' };
  try {
    const { text } = readTextUpTo(MAX_DATA_BYTES, filePath);
    if (!packageKey.every((key) => text.includes(key))) return { text };
    const manifest = parse(text, extname(filePath).toLowerCase(), filePath, plugins);
    const data = valueAt(manifest.data, packageKey) || undefined;
    return { ...manifest, whole: manifest.data, data: data === BLANK ? undefined : data };
  } catch (error) {
    const isBroken = (error as ProloadError).code === 'ERR_PROLOAD_PARSE';
    if (isBroken && !mistakes().mentionsKeys(filePath, packageKey)) return { text: '' };
    throw error;
  }
}

/** A file's data, which is undefined for a file with no content. */
export function readData(
  filePath: string,
  { kind, extension }: Format,
  load: Load,
): Pick<Source, 'raw' | 'copy' | 'blanks'> {
  // Only the first file of a load can be its only layer.
  const makesCopy = load.realPaths.length === 1;
  if (kind === 'manifest') return check(readPackageKey(filePath, load), load.packageKey ?? [], filePath, makesCopy);
  const { text } = readTextUpTo(MAX_DATA_BYTES, filePath);
  return check(parse(text, extension, filePath, load.plugins), [], filePath, makesCopy);
}

/** Reads the text of a data file as `load` does, with the same errors and limits. Undefined if it has no content. */
export function parseText(text: string, options: ParseTextOptions): unknown {
  if (typeof text !== 'string' || typeof options?.filePath !== 'string') {
    throw fault('INVALID', "parseText needs a string and a file's name.\nCall it like parseText(text, { filePath }).");
  }
  const { filePath, extension = extname(filePath).toLowerCase(), plugins = [], part = [] } = options;
  checkSize(Buffer.byteLength(text), MAX_DATA_BYTES, filePath);
  const parsed = parse(text, extension, filePath, plugins);
  check(parsed, part, filePath, false);
  return parsed.data;
}
