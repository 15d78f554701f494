import { basename, extname } from 'node:path';
import { extensionsOf, formatOfExtension, longestExtension } from '@proloader/common/formats';
import { holdsPackageKey } from '@proloader/common/paths';
import { pluginNameFor } from '../base/errors.ts';
import type { Format, Request } from '../types/load.ts';

export const engine = (): typeof import('../run/engine.ts') => require('../run/engine.ts');

export const isData = ({ kind }: Format): boolean => kind === 'data' || kind === 'manifest';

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
    (candidate) =>
      (candidate.parse || candidate.evaluate || candidate.compiler || candidate.register) &&
      extensionsOf(candidate).includes(extension),
  );
  if (plugin?.parse) return { kind: 'data', extension, plugin };
  if (plugin) return { kind: plugin.evaluate || plugin.compiler ? 'byPlugin' : 'hooked', extension, plugin };
  if (formatOfExtension(extension) === 'javascript') return { kind: 'javascript', extension };
  if (extension === '' || extension === '.json') return { kind: 'data', extension };

  // The host has a hook for it already, or a plugin that names no extensions may be about to add one.
  const mayGetHook =
    !pluginNameFor(extension) && request.plugins.some(({ register, extensions }) => register && !extensions);
  return { kind: extension in engine().requireHooks() || mayGetHook ? 'hooked' : 'data', extension };
}
