// The options that rewrite particular keys of each layer: `renamedKeys`, `moduleKeys` and `pathKeys`.
import { dirname } from 'node:path';
import { fault } from '../errors/error.ts';
import { toAbsolutePath } from '../keys/absolute-path.ts';
import type { KeyPattern } from '../keys/key-path.ts';
import { mapStrings } from '../keys/map-strings.ts';
import { beforeRenames, describeLayer } from '../support/provenance.ts';
import type { KeyPath } from '../types/config.ts';
import type { LoadOptions } from '../types/options.ts';
import type { Warning } from '../types/warning.ts';
import { renameKeys } from './rename.ts';
import { fileInCwd, type Written } from './written.ts';

interface KeySettings extends Pick<LoadOptions, 'renamedKeys' | 'observe' | 'dataOnly'> {
  pathKeys: readonly KeyPattern[];
  moduleKeys: readonly KeyPattern[];
  baseDirectory: string;
}

function resolveNames(written: Written, settings: KeySettings, settled?: unknown): unknown {
  const { fromFile, filePath, name: variable } = written;

  function toModulePath(specifier: string, keys: KeyPath): string {
    const { findModule } = require('./presets.ts') as typeof import('./presets.ts');
    const found = findModule(specifier, fromFile, settings);
    if (found.filePath) return found.filePath;
    const keyPath = [...written.keyPath, ...(written.isString ? [] : beforeRenames(keys, written.renamed))];
    const message = `Cannot find the module "${specifier}", named in ${describeLayer(written)}.\n${found.fix}`;
    throw fault('INVALID', message, { filePath, keyPath, variable, line: written.line, column: written.column });
  }

  const value = mapStrings(written.value, settings.moduleKeys, toModulePath, { settled, takesPairs: true });
  return mapStrings(value, settings.pathKeys, (path) => toAbsolutePath(path, dirname(fromFile)), { settled });
}

export function applyKeyOptions(written: Written, settings: KeySettings, warn: (warning: Warning) => void): Written {
  const renamed = renameKeys(written, settings.renamedKeys ?? [], warn);
  return { ...renamed, value: resolveNames(renamed, settings) };
}

/** A path or a module that the schema filled in starts where those of `defaults` do. */
export function resolveSchemaDefaults(output: unknown, merged: unknown, settings: KeySettings): unknown {
  return resolveNames(
    { kind: 'defaults', value: output, keyPath: [], fromFile: fileInCwd(settings) },
    settings,
    merged,
  );
}
