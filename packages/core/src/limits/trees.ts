import type { FormatName } from '@proloader/common/formats';

/**
 * How many trees a parser builds in which a numeric key takes an array. `JSON.parse` and the YAML plugin keep such
 * keys small. TOML's parser has a second tree, of the defined keys.
 */
export function treesOf(format: FormatName | undefined): number {
  if (format === undefined) return 1;
  return format === 'toml' ? 2 : 0;
}
