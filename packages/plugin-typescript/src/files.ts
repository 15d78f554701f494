import { statSync } from 'node:fs';
import { attempt } from '@proloader/common/attempt';
import { isJavaScript } from '@proloader/common/formats';
import type { CompilerHost } from '@proloader/core';

export function isFile(path: string, host: CompilerHost): boolean {
  host.observe(path);
  return attempt(() => statSync(path, { throwIfNoEntry: false }))?.isFile() === true;
}

/** True for what only this plugin can run. JSX counts, since Node cannot run that either. */
export const isTypeScript = (filePath: string): boolean => /\.([cm]?ts|[tj]sx)$/.test(filePath);

export function languageOf(filePath: string): 'js' | 'jsx' | 'ts' | 'tsx' {
  if (isJavaScript(filePath)) return 'js';
  if (filePath.endsWith('.jsx')) return 'jsx';
  return filePath.endsWith('.tsx') ? 'tsx' : 'ts';
}
