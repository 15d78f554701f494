// Brings what is known of a script up to date after a change, where that needs no look at the rest of the file.

import { patchBrackets } from '../../brackets/patch.ts';
import type { Change } from '../../draft.ts';
import { moveNode } from '../../graft.ts';
import type { Text } from '../../text/text.ts';
import { Computed } from '../../values.ts';
import { literalOf } from './ast.ts';
import { filteredArray, unwrap } from './calls.ts';
import type { ScriptConfig } from './config.ts';
import { type Language, parseCode } from './parse.ts';
import type { Binding } from './scopes.ts';
import { buildTree, type ScriptNode } from './tree.ts';

export function patchScript(config: ScriptConfig, text: Text, change: Change, language: Language): boolean {
  const { root, context, head } = config;
  const trees = new Set([root, ...context.constants.values()].filter((node) => node !== undefined));
  const around = [...trees].find(
    (node) => (node === root || node.isDetached) && node.start <= change.start && change.end <= node.end,
  );
  const parse = (source: string): ScriptNode => buildTree(source, parseCode(source, language), context);
  const swap = around && patchTree(around, text, change, parse);
  if (around ? !swap || !keepsMeaning(config, swap) : change.end > head.end) return false;

  for (const node of trees) if (node !== around && node.start >= change.end) moveNode(node, change.shift);
  if (change.start <= head.end) head.end += change.shift;
  return true;
}

interface Swap {
  removed: ScriptNode[];
  added: ScriptNode[];
}

function patchTree(
  tree: ScriptNode,
  text: Text,
  change: Change,
  parse: (source: string) => ScriptNode,
): Swap | undefined {
  if (tree.isDetached && change.start === tree.start && change.end === tree.end) {
    const old = { ...tree, name: undefined, isDetached: false };
    const fresh = parse(text.slice(change.start, change.end + change.shift));
    moveNode(fresh, change.start);
    Object.assign(tree, fresh, { name: tree.name, isFiltered: tree.isFiltered, isDetached: true, isRoot: false });
    return { removed: [old], added: [fresh] };
  }
  const swap = patchBrackets(tree, text, change, { parse, assignment: ':' });
  return swap && { removed: swap.removed.map(({ value }) => value), added: swap.added.map(({ value }) => value) };
}

/**
 * A constant is part of the config's data while it has one use, so gaining or losing a use can change other keys.
 * This errs on the safe side: it takes each word in code for a use.
 */
function keepsMeaning(config: ScriptConfig, { removed, added }: Swap): boolean {
  const [lost, gained] = [removed.flatMap(wordsIn), added.flatMap(wordsIn)];
  if (lost.length + gained.length === 0) return true;
  config.useCounts ??= countUses(config);
  const counts = config.useCounts;
  for (const word of lost) {
    const count = counts.get(word);
    if (count === 2 || Number.isNaN(count)) return false;
    if (count !== undefined) counts.set(word, count - 1);
  }
  return gained.every((word) => !counts.has(word) || (counts.get(word) as number) > 1);
}

function wordsIn(node: ScriptNode): string[] {
  if (node.name) return [node.name];
  if (node.literal instanceof Computed) return node.literal.source.match(/[\p{ID_Continue}$]+/gu) ?? [];
  return node.entries.flatMap(({ value }) => wordsIn(value));
}

/** By name, for the variables that may hold data. `NaN` stands for a name of which every use matters. */
function countUses({ context: { scopes }, holders }: ScriptConfig): Map<string, number> {
  const counts = new Map([['exports', Number.NaN]]);
  for (const { bindings } of [scopes.top, ...scopes.locals.map(({ scope }) => scope)]) {
    for (const binding of bindings.values()) {
      const { name, references } = binding;
      if (holders.has(binding)) counts.set(name, Number.NaN);
      else if (mayHoldData(binding)) counts.set(name, counts.has(name) ? Number.NaN : references.length);
    }
  }
  return counts;
}

function mayHoldData({ init }: Binding): boolean {
  const node = init && unwrap(init);
  return (
    !!node &&
    (!!filteredArray(node) ||
      /^(Identifier|ObjectExpression|ArrayExpression)$/.test(node.type) ||
      literalOf(node) !== undefined)
  );
}
