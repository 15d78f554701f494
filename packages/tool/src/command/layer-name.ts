import { formatKeyPath, type Layer, type Origin } from '@proloader/core';
import { escapeInline } from '../output/controls.ts';
import { shortPath } from '../output/terminal.ts';
import type { Sources } from '../places/sources.ts';

/** Where a value comes from. `schema` stands for a default that the validator filled in. */
export interface Setter extends Pick<Layer, 'filePath' | 'name' | 'env' | 'block' | 'line' | 'column'> {
  kind: Layer['kind'] | 'schema';
}

/** A plugin's layer has only the line that the plugin gave. */
export function toSetter(origin: Origin, sources: Sources): Setter {
  const { kind, filePath, name, env, block } = origin;
  const { line, column } = (kind === 'variable' ? origin : sources.locate(origin)) ?? {};
  return { kind, filePath, name, env, block, line, column };
}

export function nameOf({ kind, filePath, line, env, block, name }: Setter): string {
  const file = filePath && shortPath(filePath) + (line ? `:${line}` : '');
  const notes = [
    name && file,
    kind === 'global' && 'global',
    env !== undefined && `$env.${env}`,
    block && formatKeyPath(block),
  ];
  const source = name ?? file ?? (kind === 'schema' ? 'schema default' : kind);
  return escapeInline(source + (notes.some(Boolean) ? ` (${notes.filter(Boolean).join(', ')})` : ''));
}
