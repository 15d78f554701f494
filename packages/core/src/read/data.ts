// Turns the text of a data file into data, within the limits.
import { extname } from 'node:path';
import { extensionsOf } from '@proloader/common/formats';
import { valueAt } from '@proloader/common/key-paths';
import { MAX_ALIASED_VALUES, MAX_DATA_BYTES, MAX_DEPTH } from '@proloader/common/limits';
import { type Mistake, NESTED_TOO_DEEP, TOO_MANY_ALIASES } from '@proloader/common/mistakes';
import { isContainer, isPlainObject, type PlainObject } from '@proloader/common/values';
import { fault, type ProloadError, pluginNameFor, warn } from '../base/errors.ts';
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

/** Parses with the last plugin that claims `extension`. Undefined for a text with no content. */
function parseAs(extension: string, text: string, filePath: string, plugins: readonly Plugin[]): unknown {
  if (text.trim() === '') return undefined;
  // Inside a multi-line string, a whole conflict would parse.
  if (text.includes('<<<<<<<')) mistakes().refuseConflict(text, filePath);
  const parseAsOther = (other: string): unknown => parseAs(other.replace(/^\.?/, '.'), text, filePath, plugins);
  const plugin = plugins.findLast((candidate) => candidate.parse && extensionsOf(candidate).includes(extension));
  if (!plugin) {
    if (extension === '') return parseAsOther('json');
    if (extension === '.json') return parseStrictJson(text, filePath);
    const fix = `The tool must add ${pluginNameFor(extension) ?? 'a plugin'} to read it.`;
    const message = `Cannot load ${filePath}: no plugin reads ${extension.slice(1).toUpperCase()}.\n${fix}`;
    throw fault('INVALID', message, { filePath });
  }
  try {
    return plugin.parse?.(text, filePath, { parseAs: parseAsOther });
  } catch (error) {
    throw mistakes().pluginFailure(error, text, filePath, extension.startsWith('.json'));
  }
}

/** Refuses data that is too deep, or that aliases multiply. On the way it can make the copy that the merge would. */
function checkLimits(data: unknown, text: string, filePath: string, makesCopy = false): unknown {
  // Without aliases, a text holds fewer values than characters.
  let valuesLeft = text.length + MAX_ALIASED_VALUES;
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
      }
      return isCopied ? source.slice() : source;
    }
    if (!isPlainObject(source)) return source;
    const target: PlainObject = isCopied ? { ...source } : source;
    for (const key in source) {
      valuesLeft--;
      const member = source[key];
      const copy = typeof member === 'object' && member !== null ? visit(member, depth + 1, isCopied) : member;
      if (isCopied && key === '__proto__') delete target[key];
      else if (isCopied && copy !== member) target[key] = copy;
    }
    return target;
  }

  const copy = isContainer(data) && visit(data, 1, makesCopy);
  return makesCopy ? copy : undefined;
}

/** The tool's part of a manifest. There is none without the key, also where the manifest is broken. */
export function readPackageKey(filePath: string, { packageKey, plugins }: Request): { text: string; data?: unknown } {
  if (!packageKey) return { text: '' };
  try {
    const { text } = readTextUpTo(MAX_DATA_BYTES, filePath);
    if (!packageKey.every((key) => text.includes(key))) return { text };
    const manifest = parseAs(extname(filePath).toLowerCase(), text, filePath, plugins);
    return { text, data: valueAt(manifest, packageKey) || undefined };
  } catch (error) {
    const isBroken = (error as ProloadError).code === 'ERR_PROLOAD_PARSE';
    if (isBroken && !mistakes().mentionsKeys(filePath, packageKey)) return { text: '' };
    throw error;
  }
}

/** A file's data, which is undefined for a file with no content. */
export function readData(filePath: string, format: Format, load: Load): Pick<Source, 'raw' | 'copy'> {
  const part = format.kind === 'manifest' ? readPackageKey(filePath, load) : undefined;
  const { text } = part ?? readTextUpTo(MAX_DATA_BYTES, filePath);
  const data = part ? part.data : parseAs(format.extension, text, filePath, load.plugins);
  // Only the first file of a load can be its only layer.
  const copy = checkLimits(data, text, filePath, load.realPaths.length === 1);
  const hasLongDigits = load.onWarning && /\d{16}|0[xX][\da-fA-F]{14}/.test(text);
  const rounding = hasLongDigits && mistakes().findRounding(data, text, filePath);
  if (rounding) warn(load, rounding);
  return { raw: data, copy };
}

/** Reads the text of a data file as `load` does, with the same errors and limits. Undefined if it has no content. */
export function parseText(text: string, options: ParseTextOptions): unknown {
  if (typeof text !== 'string' || typeof options?.filePath !== 'string') {
    throw fault('INVALID', "parseText needs a string and a file's name.\nCall it like parseText(text, { filePath }).");
  }
  const { filePath, extension = extname(filePath).toLowerCase(), plugins = [] } = options;
  checkSize(Buffer.byteLength(text), MAX_DATA_BYTES, filePath);
  const data = parseAs(extension, text, filePath, plugins);
  checkLimits(data, text, filePath);
  return data;
}
