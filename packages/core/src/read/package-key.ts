import type { Request } from '../options/request.ts';
import { valueAt } from '../support/values.ts';
import { parseData } from './data.ts';
import { decode, readBytes } from './text.ts';

export const MANIFEST = 'package.json';

/** True where the text has the key before a colon or a brace, in whatever quotes. */
function mentions(text: string, key: string): boolean {
  if (!text.includes(key)) return false;
  const literal = key.replace(/[^\w]/g, '\\$&');
  return new RegExp(`(?<![\\w@/.:-])${literal}[^\\w\\s,:./-]?\\s*[:{]`).test(text);
}

/** The tool's part of a manifest. Undefined without the key, also where the manifest is broken. */
export function readPackageKey(filePath: string, { packageKey, plugins }: Request): unknown {
  if (!packageKey) return undefined;
  const bytes = readBytes(filePath);
  const isMentioned = (text: string): boolean => packageKey.every((key) => mentions(text, key));
  let text: string;
  try {
    text = decode(bytes, filePath).text;
  } catch (error) {
    if (isMentioned(bytes.toString('latin1').replaceAll('\0', ''))) throw error;
    return undefined;
  }
  return isMentioned(text) ? valueAt(parseData('.json', text, filePath, plugins), packageKey) : undefined;
}

export function hasPackageKey(filePath: string, request: Request): boolean {
  return Boolean(readPackageKey(filePath, request));
}
