// Node does not say whether a package's export can change, so its source is asked. Any doubt makes the import live.

import { readFileSync, statSync } from 'node:fs';
import { attempt, remembered } from '@proloader/common/calls';
import { type Outline, readOutline } from '../compile/outline.ts';
import { mayChange } from '../compile/variables.ts';
import { resolveAsNode } from '../resolve/as-node.ts';

// Reading more would slow the load by more than a config's functions are likely to gain.
const MAX_BYTES = 500_000;

// A package loads once in a process, so what is known of it holds as long.
const outlines = new Map<string, Outline | undefined>();
const answers = new Map<string, boolean>();

function outlineOf(filePath: string): Outline | undefined {
  const read = (): Outline | undefined =>
    statSync(filePath).size <= MAX_BYTES ? readOutline(readFileSync(filePath, 'utf8')) : undefined;
  return remembered(outlines, filePath, () => attempt(read));
}

function ask(filePath: string, name: string): boolean {
  const outline = outlineOf(filePath);
  const entry = outline?.exports.get(name);
  function isConstantIn(specifier: string, exported: string): boolean {
    const found = resolveAsNode({ specifier, fromFile: filePath, kind: 'import' }, () => {}).filePath;
    return found !== undefined && isConstantExport(found, exported);
  }
  if (!outline) return false;
  if (typeof entry === 'string') return !mayChange(outline, entry);
  if (entry) return entry.name === undefined || isConstantIn(entry.specifier, entry.name);
  return outline.stars.some((star) => isConstantIn(star, name));
}

/** True where a file that Node has loaded exports the name, and never changes it. */
export function isConstantExport(filePath: string, name: string): boolean {
  const key = `${name} ${filePath}`;
  // The first answer ends a cycle of `export *`.
  if (!answers.has(key)) answers.set(key, false).set(key, ask(filePath, name));
  return answers.get(key) === true;
}
