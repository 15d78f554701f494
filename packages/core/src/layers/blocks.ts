// Finds the blocks of a config that apply: for the source file, and for the environment.
import { formatKeyPath } from '@proloader/common/key-paths';
import { MAX_DEPTH } from '@proloader/common/limits';
import { isOneTypoFrom } from '@proloader/common/spelling';
import { isObject, ownValue } from '@proloader/common/values';
import { describeLayer, describeSetting, fault, type ProloadError, warn } from '../base/errors.ts';
import { membersOf } from '../base/members.ts';
import { startingAt, startOf } from '../base/provenance.ts';
import type { KeyPath, Layer } from '../types/config.ts';
import type { Load } from '../types/load.ts';
import type { BlocksPlace } from '../types/options.ts';

/** Where the globs of a config and its presets start. */
export type GlobStart = Pick<BlocksPlace, 'directory' | 'root'>;

export function wrongDirective(layer: Layer, keys: KeyPath, expected: string, value: unknown): ProloadError {
  const name = formatKeyPath(keys.filter((key) => typeof key === 'string'));
  const message = `Cannot load ${describeLayer(layer)}: "${name}" must be ${expected}, not ${describeSetting(value)}.`;
  return fault('INVALID', message, { filePath: layer.filePath, keyPath: [...startOf(layer), ...keys] });
}

function envBlocksOf(layer: Layer, { env, hasEnv, report }: Load): Layer[] {
  const start = [...startOf(layer), '$env'];
  const blocks = (hasEnv && ownValue(layer.value, '$env')) ?? {};
  for (const name of isObject(blocks) ? Object.keys(blocks) : []) {
    report.envBlocks.push({ name, filePath: layer.filePath, keyPath: [...start, name] });
  }
  if (env === undefined) return [];
  if (!isObject(blocks)) throw wrongDirective(layer, ['$env'], 'an object with a block for each environment', blocks);
  const value = ownValue(blocks, env) ?? undefined;
  if (value === undefined) return [];
  if (!isObject(value)) throw wrongDirective(layer, ['$env', env], 'an object', value);
  return [startingAt([...start, env], { ...layer, env, value })];
}

function fileBlocksOf(layer: Layer, globStart: GlobStart, { blockReader, sourceFile, answers, memory }: Load): Layer[] {
  const blocks = blockReader && isObject(layer.value) ? ownValue(layer.value, blockReader.key) : undefined;
  if (!blockReader || blocks === undefined) return [];
  const [filePath, start] = [layer.filePath, startOf(layer)];
  if (start.length > MAX_DEPTH) {
    const message = `Cannot load ${describeLayer(layer)}: its blocks are nested over ${MAX_DEPTH} deep.\nCheck that no block holds itself.`;
    throw fault('LIMIT', message, { filePath });
  }
  return blockReader
    .read(blocks, { filePath, keyPath: [...start, blockReader.key], ...globStart, scope: memory.scopes.blocks })
    .flatMap(({ keyPath: block, valueKey, value, matches }) => {
      const answer = matches(sourceFile);
      answers.push([matches, answer]);
      return answer ? [startingAt(valueKey ? [...block, valueKey] : block, { ...layer, block, value })] : [];
    });
}

/** The config, then its blocks, lowest first. */
export function withBlocks(layer: Layer, globStart: GlobStart, load: Load, isEnvBlock = false): Layer[] {
  return [
    layer,
    ...fileBlocksOf(layer, globStart, load).flatMap((block) => withBlocks(block, globStart, load)),
    // An `$env` directly inside an `$env` block is dropped.
    ...(isEnvBlock ? [] : envBlocksOf(layer, load)).flatMap((block) => withBlocks(block, globStart, load, true)),
  ];
}

/** The layer without the keys that speak to the loader. */
export function withoutDirectives(layer: Layer, load: Load): Layer {
  const { value } = layer;
  if (!isObject(value)) return layer;
  const directives = [
    load.extends !== false && 'extends',
    load.hasEnv && '$env',
    load.blockReader?.key,
    // A tool's own `root` setting, such as a path, stays.
    load.cascade && typeof value.root === 'boolean' && 'root',
  ].filter((key) => key && key in value) as string[];
  return directives.length > 0 ? { ...layer, value: membersOf(value, directives) } : layer;
}

/** As `prod` and `prd` do `production`. */
function abbreviates(short: string, name: string): boolean {
  const consonants = name.replace(/(?!^)[aeiou]/g, '');
  return [name, consonants].some((whole) => whole.toLowerCase().startsWith(short.toLowerCase()));
}

/** Warns where no block has the name `env`, but one has a longer, shorter or misspelt form of it. */
export function warnOfEnvTypo(load: Load): void {
  const { env, report } = load;
  if (!env || !load.onWarning || report.envBlocks.some(({ name }) => name === env)) return;
  const isNear = (name: string): boolean =>
    isOneTypoFrom(env, name) || abbreviates(env, name) || abbreviates(name, env);
  const { name, filePath = '' } = report.envBlocks.findLast((block) => isNear(block.name)) ?? {};
  if (name === undefined) return;
  const message = `No "$env" block is named "${env}", but ${filePath || 'the tool'} has one named "${name}".\nCheck the spelling of the environment.`;
  warn(load, { code: 'NEAR_MISS', message, filePath, env });
}
