import { basename, extname } from 'node:path';
import { pluginFor } from '../errors/known-plugins.ts';
import { isManifest } from '../parse/package-key.ts';
import { requireHooks } from '../runtime/internals.ts';
import { extensionsOf, JAVASCRIPT_EXTENSIONS } from '../support/plugin-extensions.ts';
import type { Plugin } from '../types/plugin.ts';

export interface FormatSettings {
  plugins: readonly Plugin[];
  extensions: readonly string[];
  stems: readonly string[];
}

export interface Format {
  /** `hooked` is code, or data, that a `require` hook knows how to load. */
  kind: 'manifest' | 'data' | 'javascript' | 'evaluated' | 'hooked';
  extension: string;
  /** The plugin that won the extension. */
  plugin?: Plugin | undefined;
}

/** The longest known extension. A name such as `donut.config` has none. */
export function extensionOf(filePath: string, { extensions, stems }: FormatSettings): string {
  const name = basename(filePath);
  if (stems.some((stem) => basename(stem) === name)) return '';
  const known = extensions.filter((extension) => extension && name.toLowerCase().endsWith(extension.toLowerCase()));
  return known.sort((first, second) => second.length - first.length)[0] ?? extname(name).toLowerCase();
}

export function formatOf(filePath: string, settings: FormatSettings): Format {
  if (isManifest(filePath)) return { kind: 'manifest', extension: '.json' };
  const extension = extensionOf(filePath, settings);
  const plugin = settings.plugins.findLast(
    (candidate) =>
      (candidate.parse || candidate.evaluate || candidate.register) && extensionsOf(candidate).includes(extension),
  );
  if (plugin?.parse) return { kind: 'data', extension, plugin };
  if (plugin) return { kind: plugin.evaluate ? 'evaluated' : 'hooked', extension, plugin };
  if (JAVASCRIPT_EXTENSIONS.includes(extension)) return { kind: 'javascript', extension };
  if (extension === '' || extension === '.json') return { kind: 'data', extension };

  // The host has a hook for it already, or a plugin that names no extensions may be about to add one.
  const mayGetHook =
    !pluginFor(extension) && settings.plugins.some(({ register, extensions }) => register && !extensions);
  return { kind: extension in requireHooks() || mayGetHook ? 'hooked' : 'data', extension };
}
