// Loads a config once for each of its blocks, to find a mistake in one that does not apply here and now.

import { idOf, startsWith } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import {
  type BlockReader,
  type KeyPath,
  type Layer,
  type LoadReport,
  ProloadError,
  type SchemaIssue,
  type Warning,
} from '@proloader/core';
import { loadReport } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';

interface Place {
  filePath?: string | undefined;
  keyPath: KeyPath;
}

/** An environment, and the blocks that apply whatever their globs say. */
interface Choice {
  env: string | undefined;
  blocks: string[];
}

interface BlockError {
  block: KeyPath;
  error: unknown;
}

export interface BlockLoads extends LoadReport {
  /** What goes wrong under the other blocks. They are merged at the first call. */
  blockErrors(): Promise<BlockError[]>;
  /** The layers of all loads so far. */
  allLayers: Layer[];
}

const idOfBlock = ({ filePath = '', keyPath }: Place): string => idOf([filePath, ...keyPath]);

const identify = ({ filePath, keyPath, path, message }: SchemaIssue): string =>
  JSON.stringify([filePath, keyPath, path, message]);

const isWithin = (inner: Place, outer: Place): boolean =>
  startsWith(inner.keyPath, outer.keyPath) && isSamePath(inner.filePath ?? '', outer.filePath ?? '');

/** Tells whether it is given a key for the first time. */
function createFirstTime(): (key: string) => boolean {
  const known = new Set<string>();
  return (key) => !known.has(key) && Boolean(known.add(key));
}

/**
 * Loads the config with no block for files. `blockErrors` then gives the errors of each block, without what this load
 * reports, or an earlier block. With `place`, the blocks around it always apply, and only those inside it are tried.
 */
export async function loadWithBlocks(setup: Setup, place?: Place): Promise<BlockLoads> {
  const [isNewBlock, isNewChoice, isNewFinding] = [createFirstTime(), createFirstTime(), createFirstTime()];
  const plain: Choice = { env: setup.options.env, blocks: [] };
  const waiting: [KeyPath, Choice][] = [];
  isNewChoice(JSON.stringify(plain));
  const isAround = (block: Place): boolean => place !== undefined && isWithin(place, block);
  // The loads share what the reader has compiled, or each would compile the globs of every block.
  const scope = {};
  const allLayers: Layer[] = [];

  function meet(block: Place, id: string, choice: Choice): void {
    if (!isNewBlock(id) || isAround(block) || (place && !isWithin(block, place))) return;
    if (isNewChoice(JSON.stringify(choice))) waiting.push([block.keyPath, choice]);
  }

  async function load(choice: Choice): Promise<LoadReport> {
    const { blockReader: reader } = setup.options;
    const blockReader: BlockReader | undefined = reader && {
      key: reader.key,
      read: (value, at) =>
        reader.read(value, { ...at, scope }).map((one) => {
          const block = { filePath: at.filePath, keyPath: one.keyPath };
          const id = idOfBlock(block);
          meet(block, id, { ...choice, blocks: [...choice.blocks, id] });
          return { ...one, matches: () => isAround(block) || choice.blocks.includes(id) };
        }),
    };
    const onWarning = (warning: Warning): void => {
      if (isNewFinding(warning.message) && choice !== plain) setup.options.onWarning?.(warning);
    };
    const report = await loadReport({
      ...setup,
      options: { ...setup.options, env: choice.env, blockReader, onWarning },
    });
    allLayers.push(...report.layers);
    for (const block of report.envBlocks) meet(block, idOfBlock(block), { ...choice, env: block.name });
    return report;
  }

  function hasNewError(report: LoadReport): boolean {
    const { error } = report;
    if (!(error instanceof ProloadError && error.issues)) return 'error' in report && isNewFinding(String(error));
    error.issues = error.issues.filter((issue) => isNewFinding(identify(issue)));
    return error.issues.length > 0;
  }

  const report = await load(plain);
  hasNewError(report);
  const errors: BlockError[] = [];
  async function blockErrors(): Promise<BlockError[]> {
    // Each load may add choices.
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      const result = await load(next[1]);
      if (hasNewError(result)) errors.push({ block: next[0], error: result.error });
    }
    return errors;
  }
  return { ...report, blockErrors, allLayers };
}
