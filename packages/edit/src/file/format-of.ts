import { existsSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { formatOfExtension, pluginNamesOf } from '@proloader/common/formats';
import { nearestManifest } from '@proloader/common/paths';
import { readText } from '@proloader/core';
import { formatOfRc, readData } from '../formats/read.ts';
import { Refusal } from '../refusal.ts';
import type { Format } from '../types.ts';
import { valueAt } from '../values.ts';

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
