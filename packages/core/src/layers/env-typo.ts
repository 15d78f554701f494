import { typoCount } from '@proloader/common/spelling';
import type { EnvBlock } from '../types/load-report.ts';
import type { Warning } from '../types/warning.ts';

/** A warning where no block has the name `env`, but one has a name that is one typo away. */
export function findEnvTypo(env: string, blocks: readonly EnvBlock[]): Warning | undefined {
  if (blocks.some(({ name }) => name === env)) return undefined;
  const near = blocks.findLast(({ name }) => Math.abs(name.length - env.length) < 2 && typoCount(env, name) < 2);
  if (!near) return undefined;
  const { name, filePath = '' } = near;
  const message = `No "$env" block is named "${env}", but ${filePath || 'the tool'} has one named "${name}".\nCheck the spelling of the environment.`;
  return { code: 'NEAR_MISS', message, filePath, env };
}
