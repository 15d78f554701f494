// A file that the host loaded first does not run again, so nobody sees its calls of `require`.
import { dirname } from 'node:path';
import { nearestManifest } from '@proloader/common/paths';
import { isFile } from '../../files/disk.ts';
import { requireCache } from '../../support/node-internals.ts';
import type { LocalModule } from './local-module.ts';
import { type Lookup, resolveLocal } from './resolve.ts';

const CALL_WITH_PATH = /\(\s*(["'`])([.#][^"'`\n]*)\1\s*\)/g;

const packageOf = (filePath: string): string | undefined => nearestManifest(dirname(filePath), isFile);

/** The local files that such a file has required, as far as its text and `require.cache` tell. */
export function requiredByHost({ filePath, text = '' }: LocalModule): Lookup[] {
  const cache = requireCache();
  if (!cache[filePath] && !text.includes('createRequire')) return [];
  const spelled = [...text.matchAll(CALL_WITH_PATH)].map((match) => match[2] as string);
  // A child in another package may be a linked one, which is never reloaded.
  const children = (cache[filePath]?.children ?? []).map(({ filename }) => filename);
  const computed = children.filter((child) => child && packageOf(child) === packageOf(filePath));
  return [...spelled, ...computed]
    .map((specifier): Lookup => ({ specifier, kind: 'require', fromFile: filePath }))
    .filter((lookup) => cache[resolveLocal(lookup) ?? '']);
}
