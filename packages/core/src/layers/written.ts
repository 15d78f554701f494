import { join } from 'node:path';
import { formatKeyPath } from '@proloader/common/key-syntax';
import { MANIFEST } from '@proloader/common/paths';
import { fault, type ProloadError } from '../errors/error.ts';
import { describeValue } from '../support/describe-value.ts';
import { describeLayer, usualStart } from '../support/provenance.ts';
import type { KeyPath, Layer, Provenance } from '../types/config.ts';

/** A config as a file, a block, an entry of `extends`, a variable or an option holds it. */
export interface Written extends Omit<Layer, 'provenance'>, Pick<Provenance, 'renamed' | 'sets'> {
  /** Where it starts in its file. */
  keyPath: KeyPath;
  /** The real file from which its paths and names resolve. For an option or a variable, any name in `cwd`. */
  fromFile: string;
  isData?: boolean;
  /** True where the file holds only a string, from which the value was made. */
  isString?: boolean;
}

export const fileInCwd = ({ baseDirectory }: { baseDirectory: string }): string => join(baseDirectory, MANIFEST);

export function toLayer({ keyPath, fromFile, isData, isString, renamed, sets, ...layer }: Written): Layer {
  const start = keyPath.length > usualStart(layer).length ? keyPath : undefined;
  if (!start && !renamed && !sets) return layer;
  return { ...layer, provenance: { ...(start && { start }), ...(renamed && { renamed }), ...(sets && { sets }) } };
}

export function wrongValue(written: Written, keys: KeyPath, expected: string, value: unknown): ProloadError {
  const name = formatKeyPath(keys.filter((key) => typeof key === 'string'));
  const message = `Cannot load ${describeLayer(written)}: "${name}" must be ${expected}, not ${describeValue(value)}.`;
  return fault('INVALID', message, { filePath: written.filePath, keyPath: [...written.keyPath, ...keys] });
}
