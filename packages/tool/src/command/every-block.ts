// Loads a config once for each of its blocks, to find a mistake in one that does not apply here and now.

import { lazily, remembered } from '@proloader/common/calls';
import { idOf, startsWith } from '@proloader/common/key-paths';
import { isSamePath } from '@proloader/common/project';
import type { Block, BlockReader, KeyPath, Layer, LoadReport, SchemaIssue, Warning } from '@proloader/core';
import { issuesIn } from '../errors/annotate.ts';
import { errorOf, reportsFor } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import type { ToolError } from '../types/tool.ts';

interface Place {
  filePath?: string | undefined;
  keyPath: KeyPath;
}

/** An environment, and the blocks that apply whatever their globs say. */
interface Choice {
  env: string | undefined;
  blocks: string[];
}

/** With `settings`, a block has two parts. */
type BlocksById = Map<string, Block[]>;

/** A load in which one more block applies. */
interface BlockLoad {
  block: KeyPath;
  layers: Layer[];
  /** Its error, unless an earlier load has reported all of it. */
  errors: unknown[];
}

export interface BlockLoads extends LoadReport {
  /** One load for each of the other blocks. They are made at the first call. */
  underBlocks(): Promise<BlockLoad[]>;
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
 * Loads the config with no block for files. With `place`, the blocks around it always apply, and `underBlocks` tries
 * only those inside it.
 */
export async function loadWithBlocks(setup: Setup, place?: Place): Promise<BlockLoads> {
  const [isNewBlock, isNewChoice, isNewFinding] = [createFirstTime(), createFirstTime(), createFirstTime()];
  const plain: Choice = { env: setup.options.env, blocks: [] };
  const waiting: [KeyPath, Choice][] = [];
  isNewChoice(JSON.stringify(plain));
  const around: string[] = [];
  // The loads share each file's blocks, and the reader's compiled globs. Otherwise each would read every block.
  const [arrays, scope] = [new Map<string, BlocksById>(), {}];

  function meet(block: Place, choice: Choice): void {
    if (!isNewBlock(idOfBlock(block))) return;
    const isTried = !place || isWithin(block, place);
    if (place && isWithin(place, block)) around.push(idOfBlock(block));
    else if (isTried && isNewChoice(JSON.stringify(choice))) waiting.push([block.keyPath, choice]);
  }

  /** Gives core only the blocks that apply. */
  function narrow(reader: BlockReader, choice: Choice): BlockReader {
    const read: BlockReader['read'] = (value, at) => {
      // `defaults` and `overrides` have no file, and so no place that tells the two apart.
      const byId = remembered(at.filePath ? arrays : new Map<string, BlocksById>(), idOfBlock(at), () => {
        const found: BlocksById = new Map();
        for (const one of reader.read(value, { ...at, scope })) {
          const block = { filePath: at.filePath, keyPath: one.keyPath };
          meet(block, { ...choice, blocks: [...choice.blocks, idOfBlock(block)] });
          remembered(found, idOfBlock(block), (): Block[] => []).push({ ...one, matches: () => true });
        }
        return found;
      });
      return [...around, ...choice.blocks].flatMap((id) => byId.get(id) ?? []);
    };
    return { key: reader.key, read };
  }

  async function load(choice: Choice): Promise<LoadReport> {
    const blockReader = setup.options.blockReader && narrow(setup.options.blockReader, choice);
    const onWarning = (warning: Warning): void => {
      if (isNewFinding(warning.message) && choice !== plain) setup.options.onWarning?.(warning);
    };
    const options = { ...setup.options, env: choice.env, blockReader, onWarning };
    const report = await reportsFor({ ...setup, options }).load();
    for (const block of report.envBlocks) meet(block, { ...choice, env: block.name });
    return report;
  }

  /** Only a new error is annotated, because that looks through the whole config for secrets. */
  function newErrorsOf(report: LoadReport): unknown[] {
    const issues = issuesIn(report.error);
    const fresh = issues.filter((issue) => isNewFinding(identify(issue)));
    const isNew = issues.length > 0 ? fresh.length > 0 : 'error' in report && isNewFinding(String(report.error));
    if (!isNew) return [];
    const error = errorOf(report, setup);
    return [issues.length > 0 ? Object.assign(error as ToolError, { issues: fresh }) : error];
  }

  const report = await load(plain);
  const [error] = newErrorsOf(report);
  const underBlocks = lazily(async () => {
    const loads: BlockLoad[] = [];
    // Each load may add choices, and the loop meets those too.
    for (const [block, choice] of waiting) {
      const result = await load(choice);
      loads.push({ block, layers: result.layers, errors: newErrorsOf(result) });
    }
    return loads;
  });
  return { ...report, error, underBlocks };
}
