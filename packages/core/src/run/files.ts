import { readFileSync } from 'node:fs';
import { attempt } from '@proloader/common/calls';
import { isJavaScript } from '@proloader/common/formats';
import { readText } from '../read/text.ts';
import type { FileText } from '../types/config.ts';
import type { LocalFile } from './link/modules.ts';

export type Content = Pick<FileText, 'text' | 'encoding'>;

/** As `readText`, but like Node it minds no stray byte in a comment of JavaScript. */
export function readCode(filePath: string): Content {
  try {
    return readText(filePath);
  } catch (error) {
    if (Object(error).code !== 'ERR_PROLOAD_PARSE' || !isJavaScript(filePath)) throw error;
    return { text: readFileSync(filePath, 'utf8').replace(/^\uFEFF/, ''), encoding: 'utf-8' };
  }
}

/** Undefined where the file cannot be read. */
export const textOf = (filePath: string): string | undefined => attempt(() => readCode(filePath).text);

/** The files, and all that they have imported or required so far. */
export function reachedFrom(files: Iterable<LocalFile>): Set<LocalFile | string> {
  const reached = new Set<LocalFile | string>(files);
  for (const file of reached) if (typeof file !== 'string') for (const used of file.uses) reached.add(used);
  return reached;
}

function isFaulty({ hasFailed, module, filePath, text }: LocalFile): boolean {
  if (hasFailed || (module?.kind === 'source' && module.failure)) return true;
  return textOf(filePath) !== text;
}

/** Takes out of `files` what a failed load reached and that failed or has changed since, and all that imports it. */
export function forgetFaulty(files: Map<string, LocalFile>, failedLoad: Iterable<LocalFile>): void {
  const faulty = new Set([...reachedFrom(failedLoad)].filter((file) => typeof file !== 'string' && isFaulty(file)));
  for (const culprit of faulty) {
    for (const [id, file] of files) {
      if (file === culprit) files.delete(id);
      else if (file.uses.has(culprit)) faulty.add(file);
    }
  }
}
