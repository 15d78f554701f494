// Refuses code that would parse, and then fail where it is written.
import { Refusal } from '../../refusal.ts';
import { followPath } from '../../tree.ts';
import type { Step } from '../../types.ts';
import { Code, mapCode } from '../../values.ts';
import type { ScriptConfig } from './config.ts';
import { type Language, parseCode, parseProgram } from './parse.ts';
import { findScopes, isDeferred, lookUp, type Place, placeOf } from './scopes.ts';

export function assertFits(
  { source }: Code,
  { head, inner }: Pick<ScriptConfig, 'head' | 'inner'>,
  language: Language,
): void {
  parseCode(source, language);
  if (!head.isCommonJs) return;
  const { sourceType } = parseProgram(`${inner.length > 0 ? 'async () => ' : ''}(${source})`, language);
  if (sourceType === 'module') {
    throw new Refusal('only an ES module can hold this code', { advice: 'Write it without import.meta and await.' });
  }
}

/** A step writes into the last constant on its path. Code itself takes the place of a constant's name. */
export function placeFor({ path, value }: Step & { value: unknown }, { root, place, context }: ScriptConfig): Place {
  const trail = followPath(root, value instanceof Code ? path.slice(0, -1) : path);
  const constant = trail.findLast((entry) => entry.value.isDetached)?.value;
  const [binding] = (constant && [...context.constants].findLast(([, node]) => node === constant)) || [];
  return binding?.init ? placeOf(context.scopes, binding.init) : place;
}

/** Each variable in the code of a value must be the one that the config sees, and have its value by then. */
export function assertNamesReady(
  value: unknown,
  place: Place,
  config: Pick<ScriptConfig, 'place' | 'calledAt'>,
  language: Language,
): void {
  mapCode(value, ({ source }) => {
    for (const [node, scope] of findScopes(parseCode(source, language)).scopeOf) {
      if (node.type !== 'Identifier' || lookUp(scope, node.name)) continue;
      const { name } = node;
      const binding = lookUp(config.place.scope, name);
      const details = {
        offset: binding?.start,
        advice: `Move the declaration of ${name} above the config and its constants.`,
      };
      if (binding !== lookUp(place.scope, name))
        throw new Refusal(`${name} is out of reach where the code would go`, details);
      const runsAt = isDeferred(place.scope, name) ? (config.calledAt ?? Infinity) : place.start;
      if (!isDeferred(scope, name) && runsAt < (binding?.readyAt ?? 0)) {
        throw new Refusal(`${name} is declared below the place where the code would use it`, details);
      }
    }
  });
}
