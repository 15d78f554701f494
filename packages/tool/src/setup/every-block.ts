// Loads a config once for each of its blocks, so that `check` finds a mistake in one that does not apply here and now.
import { type BlockReader, type KeyPath, ProloadError, type SchemaIssue, type Warning } from '@proloader/core';
import type { Setup } from '../types/setup.ts';
import { loadReport } from './calls.ts';

/** An environment, and the blocks that apply whatever their globs say. */
interface Choice {
  env: string | undefined;
  blocks: string[];
}

const placeOf = (filePath: string | undefined, keyPath: KeyPath): string => JSON.stringify([filePath, keyPath]);

const identify = ({ filePath, keyPath, path, message }: SchemaIssue): string =>
  JSON.stringify([filePath, keyPath, path, message]);

/** Tells whether it is given a key for the first time. */
function createFirstTime(): (key: string) => boolean {
  const known = new Set<string>();
  return (key) => !known.has(key) && Boolean(known.add(key));
}

/** `meet` gets each block that the load comes across, with the choice that would apply it. */
function withChoice(
  setup: Setup,
  choice: Choice,
  meet: (place: string, next: Choice) => void,
  onWarning: (warning: Warning) => void,
): Setup {
  const { blockReader: reader } = setup.options;
  const blockReader: BlockReader | undefined = reader && {
    key: reader.key,
    read: (value, place) =>
      reader.read(value, place).map((block) => {
        const id = placeOf(place.filePath, block.keyPath);
        meet(id, { ...choice, blocks: [...choice.blocks, id] });
        return { ...block, matches: () => choice.blocks.includes(id) };
      }),
  };
  return { ...setup, options: { ...setup.options, env: choice.env, blockReader, onWarning } };
}

/** The errors of `$env` blocks and of blocks for files, without what a load of no block reports, or an earlier one. */
export async function checkEveryBlock(setup: Setup): Promise<unknown[]> {
  const [isNewBlock, isNewChoice, isNewFinding] = [createFirstTime(), createFirstTime(), createFirstTime()];
  const plain: Choice = { env: setup.options.env, blocks: [] };
  const choices = [plain];
  isNewChoice(JSON.stringify(plain));
  const meet = (place: string, next: Choice): void => {
    if (isNewBlock(place) && isNewChoice(JSON.stringify(next))) choices.push(next);
  };
  const isNewError = (error: unknown): boolean => {
    if (!(error instanceof ProloadError && error.issues)) return isNewFinding(String(error));
    error.issues = error.issues.filter((issue) => isNewFinding(identify(issue)));
    return error.issues.length > 0;
  };

  const errors: unknown[] = [];
  // The loop also meets the choices that its loads add.
  for (const choice of choices) {
    const onWarning = (warning: Warning): void => {
      if (isNewFinding(warning.message) && choice !== plain) setup.options.onWarning?.(warning);
    };
    const report = await loadReport(withChoice(setup, choice, meet, onWarning));
    for (const { name, filePath, keyPath } of report.envBlocks)
      meet(placeOf(filePath, keyPath), { ...choice, env: name });
    if ('error' in report && isNewError(report.error) && choice !== plain) errors.push(report.error);
  }
  return errors;
}
