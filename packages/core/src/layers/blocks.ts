// Finds the blocks of a config that apply: for the source file, and for the environment.
import { MAX_DEPTH } from '@proloader/common/limits';
import { isObject, ownValue } from '@proloader/common/values';
import { fault } from '../errors/error.ts';
import { describeLayer } from '../support/provenance.ts';
import type { Matches } from '../task/result-cache.ts';
import type { EnvBlock } from '../types/load-report.ts';
import type { LoadOptions } from '../types/options.ts';
import { type Written, wrongValue } from './written.ts';

export interface SplitSettings extends Pick<LoadOptions, 'extends' | 'env' | 'cascade' | 'blockReader'> {
  /** True where the `env` option is present, even as `undefined`. */
  hasEnv: boolean;
}

export interface Splitting {
  /** Where the blocks' globs start. */
  configDirectory: string;
  matches: Matches;
  /** Gains each `$env` block that is met. */
  envBlocks: EnvBlock[];
}

function envBlocksOf(written: Written, { env, hasEnv }: SplitSettings, { envBlocks }: Splitting): Written[] {
  const { filePath, keyPath } = written;
  const blocks = (hasEnv && ownValue(written.value, '$env')) ?? {};
  for (const name of isObject(blocks) ? Object.keys(blocks) : []) {
    envBlocks.push({ name, filePath, keyPath: [...keyPath, '$env', name] });
  }
  if (env === undefined) return [];
  if (!isObject(blocks)) throw wrongValue(written, ['$env'], 'an object with a block for each environment', blocks);
  const value = ownValue(blocks, env) ?? undefined;
  if (value === undefined) return [];
  if (!isObject(value)) throw wrongValue(written, ['$env', env], 'an object', value);
  return [{ ...written, env, value, keyPath: [...keyPath, '$env', env] }];
}

function fileBlocksOf(written: Written, { blockReader }: SplitSettings, splitting: Splitting): Written[] {
  const blocks = blockReader && isObject(written.value) ? ownValue(written.value, blockReader.key) : undefined;
  if (!blockReader || blocks === undefined) return [];
  const { filePath, keyPath } = written;
  if (keyPath.length > MAX_DEPTH) {
    const message = `Cannot load ${describeLayer(written)}: its blocks are nested over ${MAX_DEPTH} deep.\nCheck that no block holds itself.`;
    throw fault('LIMIT', message, { filePath });
  }
  return blockReader
    .read(blocks, { filePath, keyPath: [...keyPath, blockReader.key], directory: splitting.configDirectory })
    .filter(({ matches }) => splitting.matches(matches))
    .map(({ keyPath: block, valueKey, value }) => ({
      ...written,
      block,
      value,
      keyPath: valueKey ? [...block, valueKey] : block,
    }));
}

/** The config, then its blocks, lowest first. An `$env` directly inside an `$env` block is dropped. */
export function withBlocks(whole: Written, settings: SplitSettings, splitting: Splitting): Written[] {
  const expand = (written: Written, isEnvBlock: boolean): Written[] => [
    written,
    ...fileBlocksOf(written, settings, splitting).flatMap((block) => expand(block, false)),
    ...(isEnvBlock ? [] : envBlocksOf(written, settings, splitting)).flatMap((block) => expand(block, true)),
  ];
  return expand(whole, false);
}
