import { readText } from '../files/text.ts';
import type { Format } from './format.ts';

/** Why a file holds no config. */
export interface EmptyReason {
  /** Goes on from the file's name. */
  reason: string;
  fix: string;
  hasCode: boolean;
}

const NO_CODE = /\s+|(?:\/\/|^#!).*|\/\*[\s\S]*?\*\/|(['"])use strict\1;?/gy;

/** `module` is the module that has no default export, if the file gave one. */
export function findEmptyReason(filePath: string, { kind }: Format, module: unknown): EmptyReason {
  if (kind === 'manifest') return { reason: 'lacks the key', fix: 'Add the key to it.', hasCode: false };
  if (kind === 'data') return { reason: 'is empty', fix: 'Put the settings in it.', hasCode: false };
  const hasCode = readText(filePath).text.replace(NO_CODE, '') !== '';
  if (module !== undefined) {
    const names = Object.keys(module as object).filter((name) => name !== '__esModule');
    const fix = `Write "export default ${names.length === 1 ? names[0] : '{ ... }'}" in it.`;
    return { reason: 'has no default export', fix, hasCode };
  }
  const fix = 'Export the settings with "module.exports = { ... }", or with "export default { ... }" in an ES module.';
  return { reason: hasCode ? 'exports nothing' : 'is empty', fix, hasCode };
}
