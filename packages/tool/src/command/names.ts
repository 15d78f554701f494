// How the commands name keys and layers.
import { formatKeyPath, type KeyPath, type Layer, type Origin, parseKeyPath } from '@proloader/core';
import { escapeInline, printMessage, shortPath } from '../output/terminal.ts';
import { blockOf, withNewName } from '../places/setting.ts';
import { Sources } from '../places/sources.ts';
import type { Setup } from '../types/setup.ts';
import { UsageError } from './call.ts';

function parse(key: string): KeyPath {
  try {
    return parseKeyPath(key);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Reads a key of the command line. An old name stands for the new one, and the user is told so. */
export function parseKey(key: string, setup: Setup): KeyPath {
  const path = parse(key);
  const current = withNewName(path, setup);
  const nameOf = (keys: KeyPath): string => formatKeyPath(keys.slice(blockOf(path, setup).length));
  if (current !== path) printMessage(escapeInline(`${nameOf(path)} is now called ${nameOf(current)}.`));
  return current;
}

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

/** With its line. No layer means that the schema gave the value. */
export const describeOrigin = (origin: Origin | undefined, setup: Setup): string =>
  origin ? nameOf(toSetter(origin, new Sources(setup))) : "the schema's default";
