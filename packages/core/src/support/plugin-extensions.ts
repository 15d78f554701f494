import { EXTENSIONS } from '@proloader/common/formats';
import type { Plugin } from '../types/plugin.ts';

export const JAVASCRIPT_EXTENSIONS: readonly string[] = EXTENSIONS.javascript;

/** A plugin's extensions, each with its dot, or `''` for none. */
export function extensionsOf(plugin: Plugin): string[] {
  return (plugin.extensions ?? []).map((extension) => extension && `.${extension.replace(/^\./, '')}`);
}
