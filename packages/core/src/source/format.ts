import { basename, extname } from 'node:path';
import { extensionsOf, formatOfExtension, longestExtension } from '@proloader/common/formats';
import { holdsPackageKey } from '@proloader/common/paths';
import { pluginNameFor } from '../base/errors.ts';
import type { Format, Request } from '../types/load.ts';
import type { Plugin } from '../types/plugin.ts';

export const engine = (): typeof import('../run/engine.ts') => require('../run/engine.ts');

export const isData = ({ kind }: Format): boolean => kind !== 'code';

/** False for a plugin that at most adds a `require` hook for its files. */
export const readsItself = ({ parse, evaluate, compiler }: Plugin): boolean => Boolean(parse || evaluate || compiler);

/** The longest known extension. A name such as `donut.config`, or an extra `.donutrc.local`, has none. */
export function extensionOf(filePath: string, { extensions, stems, extraNames }: Request): string {
  const name = basename(filePath);
  if (stems.some((stem) => basename(stem) === name)) return '';
  const last = extname(name).toLowerCase();
  return longestExtension(name, extensions) ?? (extraNames.includes(name) && !pluginNameFor(last) ? '' : last);
}

export function formatOf(filePath: string, request: Request): Format {
  if (holdsPackageKey(filePath, request)) return { kind: 'manifest', extension: extname(filePath).toLowerCase() };
  const extension = extensionOf(filePath, request);
  const plugin = request.plugins.findLast(
    (candidate) => (readsItself(candidate) || candidate.register) && extensionsOf(candidate).includes(extension),
  );
  if (plugin) return { kind: plugin.parse ? 'data' : 'code', extension, plugin };
  if (formatOfExtension(extension) === 'javascript') return { kind: 'code', extension };
  if (extension === '' || extension === '.json') return { kind: 'data', extension };

  // The host has a hook for it already, or a plugin that names no extensions may be about to add one.
  const mayGetHook =
    !pluginNameFor(extension) && request.plugins.some(({ register, extensions }) => register && !extensions);
  return { kind: extension in engine().requireHooks() || mayGetHook ? 'code' : 'data', extension };
}
