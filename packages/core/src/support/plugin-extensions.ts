import type { Plugin } from '../types/plugin.ts';

export const JAVASCRIPT_EXTENSIONS: readonly string[] = ['.js', '.cjs', '.mjs'];

/** A plugin's extensions, each with its dot, or `''` for none. */
export function extensionsOf(plugin: Plugin): string[] {
  return (plugin.extensions ?? []).map((extension) => extension && `.${extension.replace(/^\./, '')}`);
}
