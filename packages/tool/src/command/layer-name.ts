import type { Layer } from '@proloader/core';
import { escapeInline } from '../output/controls.ts';
import { shortPath } from '../output/terminal.ts';

/** Where a value comes from. `schema` stands for a default that the validator filled in. */
export interface Setter extends Omit<Layer, 'kind' | 'value'> {
  kind: Layer['kind'] | 'schema';
  line?: number;
  column?: number;
}

export function nameOf({ kind, filePath, line, env, name }: Setter): string {
  const file = filePath && shortPath(filePath) + (line ? `:${line}` : '');
  const notes = [name && file, kind === 'global' && 'global', env !== undefined && `$env.${env}`].filter(Boolean);
  const source = name ?? file ?? (kind === 'schema' ? 'schema default' : kind);
  return escapeInline(source + (notes.length > 0 ? ` (${notes.join(', ')})` : ''));
}
