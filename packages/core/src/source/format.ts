import { basename, extname } from 'node:path';
import { extensionsOf, formatOfExtension, longestExtension } from '@proloader/common/formats';
import { holdsPackageKey } from '@proloader/common/package-key';
import { pluginFor } from '../errors/known-plugins.ts';
import { requireHooks } from '../support/node-internals.ts';
import type { ResolveOptions } from '../types/options.ts';
import type { Plugin } from '../types/plugin.ts';

export interface FormatSettings extends Pick<ResolveOptions, 'searchPlaces'> {
  plugins: readonly Plugin[];
  extensions: readonly string[];
  stems: readonly string[];
  /** The base names in `extraFiles`, as they are written. */
  extraNames: readonly string[];
}

export interface Format {
  /** `hooked` is code, or data, that a `require` hook knows how to load. */
  kind: 'manifest' | 'data' | 'javascript' | 'byPlugin' | 'hooked';
  extension: string;
  /** The plugin that won the extension. */
  plugin?: Plugin | undefined;
}

export const isData = ({ kind }: Format): boolean => kind === 'data' || kind === 'manifest';

/** The longest known extension. A name such as `donut.config`, or an extra `.donutrc.local`, has none. */
export function extensionOf(filePath: string, { extensions, stems, extraNames }: FormatSettings): string {
  const name = basename(filePath);
  if (stems.some((stem) => basename(stem) === name)) return '';
  const last = extname(name).toLowerCase();
  return longestExtension(name, extensions) ?? (extraNames.includes(name) && !pluginFor(last) ? '' : last);
}

export function formatOf(filePath: string, settings: FormatSettings): Format {
  if (holdsPackageKey(filePath, settings)) return { kind: 'manifest', extension: extname(filePath).toLowerCase() };
  const extension = extensionOf(filePath, settings);
  const plugin = settings.plugins.findLast(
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
    !pluginFor(extension) && settings.plugins.some(({ register, extensions }) => register && !extensions);
  return { kind: extension in requireHooks() || mayGetHook ? 'hooked' : 'data', extension };
}
