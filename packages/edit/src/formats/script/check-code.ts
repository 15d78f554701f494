// Refuses code that would parse, and then fail where it is written.
import { startsWith } from '@proloader/common/key-paths';
import { Refusal } from '../../refusal.ts';
import { entryAt, nodesAlong } from '../../tree.ts';
import type { KeyPath, MoveEdit } from '../../types.ts';
import { Code, mapCode } from '../../values.ts';
import type { Source } from './config.ts';
import { findNames, isDeferred, lookUp, scopeAt } from './names.ts';
import { parseCode, parseFile } from './parse.ts';

/** Where code runs that is written at `path`: in the last constant on the way, or else in the config. */
export function placeOf({ root }: Source, path: KeyPath): number {
  return (nodesAlong(root, path).findLast((node) => node.name) ?? root).start;
}

/**
 * The code in a value must be valid in this file. Each variable in it must be the one that the code at `viewpoint`
 * sees, and have its value by the time that `place` runs.
 */
export function assertCodeRuns(
  source: Source,
  value: unknown,
  place: number,
  viewpoint: number = source.root.start,
): void {
  const { format, names, isCommonJs } = source;
  const [here, wanted] = [scopeAt(place, names), scopeAt(viewpoint, names)];
  mapCode(value, (code) => {
    const expression = parseCode(code.source, format);
    const statement = `${here === names.top ? '' : 'async () => '}(${code.source})`;
    if (isCommonJs && parseFile(statement, format).program.sourceType === 'module') {
      throw new Refusal('only an ES module can hold this code', { advice: 'Write it without import.meta and await.' });
    }
    for (const [node, scope] of findNames(expression).scopeOf) {
      if (node.type !== 'Identifier' || lookUp(scope, node.name)) continue;
      const { name } = node;
      const binding = lookUp(wanted, name);
      const advice = `Move the declaration of ${name} above the config and its constants.`;
      const details = { offset: binding?.start, advice };
      if (binding !== lookUp(here, name)) throw new Refusal(`${name} is out of reach where the code would go`, details);
      if (!isDeferred(scope, name) && !isDeferred(here, name) && place < (binding?.readyAt ?? 0)) {
        throw new Refusal(`${name} is declared below the place where the code would use it`, details);
      }
    }
  });
}

/** An entry that moves into a constant runs where that does. */
export function assertStillRuns(source: Source, { from, to }: MoveEdit): void {
  const { entry } = entryAt(source.root, from);
  if (!entry || startsWith(to, from)) return;
  assertCodeRuns(source, new Code(`{${source.text.slice(entry.start, entry.end)}}`), placeOf(source, to));
}
