import { extname } from 'node:path';
import { fault } from '../errors/error.ts';
import type { Plugin } from '../types/plugin.ts';
import { parseData } from './data.ts';

export interface ParseTextOptions {
  /** Names the file in errors. It is not read. */
  filePath: string;
  /** With its dot, or `''` for an rc file. Default: that of `filePath`. */
  extension?: string | undefined;
  /** Only these are asked, and not those of `load.use`. */
  plugins?: readonly Plugin[] | undefined;
}

/** Reads the text of a data file as `load` does, with the same errors and limits. Undefined if it has no content. */
export function parseText(text: string, options: ParseTextOptions): unknown {
  if (typeof text !== 'string' || typeof options?.filePath !== 'string') {
    throw fault('INVALID', "parseText needs a string and a file's name.\nCall it like parseText(text, { filePath }).");
  }
  const { filePath, extension = extname(filePath).toLowerCase(), plugins = [] } = options;
  return text.trim() === '' ? undefined : parseData(extension, text, filePath, { plugins });
}
