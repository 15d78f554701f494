import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { readText } from '@proloader/core';
import { parseJson } from '../formats/json.ts';
import { Refusal } from '../refusal.ts';
import { SLASH_COMMENT, skipTrivia } from '../text/comments.ts';
import type { Format } from '../types.ts';
import { valueAt } from '../values.ts';

const EXTENSIONS: Record<Format, string[]> = {
  json: ['.json', '.jsonc'],
  json5: ['.json5'],
  yaml: ['.yaml', '.yml'],
  toml: ['.toml'],
  js: ['.js', '.cjs', '.mjs', '.jsx'],
  ts: ['.ts', '.cts', '.mts', '.tsx'],
};

/** The format of a file, or `undefined` if its extension is unknown. The text decides for a file that has none. */
export function formatOf(filePath: string, text: string, namespace = ''): Format | undefined {
  const extension = extname(filePath).toLowerCase();
  const known = (Object.keys(EXTENSIONS) as Format[]).find((format) => EXTENSIONS[format].includes(extension));
  if (known) return known;

  // The dot in `donut.config`, or in the rc file of a tool called "my.tool", starts no extension.
  const stem = basename(namespace);
  const isRc = extension === '' || extension === '.config' || [`${stem}rc`, `.${stem}rc`].includes(basename(filePath));
  if (!isRc) return undefined;
  const first = text[skipTrivia(text, 0, SLASH_COMMENT)];
  return first === undefined || first === '{' || first === '[' ? 'json' : 'yaml';
}

/** Which kind of export a script with no code in it should get. */
export function isCommonJs(filePath: string): boolean {
  if (extname(filePath) !== '.js') return extname(filePath) === '.cjs';
  for (let folder = dirname(filePath); ; folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (existsSync(manifest)) return !declaresModule(manifest);
    if (dirname(folder) === folder) return true;
  }
}

function declaresModule(manifest: string): boolean {
  try {
    return valueAt(parseJson(readText(manifest).text, 'JSON'), ['type']) === 'module';
  } catch (cause) {
    const advice = 'Correct that file, or name the config .mjs or .cjs.';
    throw new Refusal(`${manifest}, which decides its kind of module, cannot be read`, { advice, cause });
  }
}
