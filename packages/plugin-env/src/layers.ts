import { formatKeyPath } from '@proloader/common/key-paths';
import type { VariableLayer } from '@proloader/core';
import type { Environment } from './environment.ts';
import { readNamedFile } from './from-file.ts';
import { currentPath, type Renamings } from './keys/known.ts';
import { type Target, Targets } from './targets.ts';
import { reportUnused } from './unused.ts';
import { Choice } from './values/choice.ts';
import { andThen, consult, type Eventually } from './values/consult.ts';
import { type Refuse, refuse, type Variable } from './variable.ts';

/** Refuses two forms of one variable, and leaves out a name from `names` where the prefixed one is set. */
function withoutRivals(targets: Target[], renamed: Renamings): Target[] {
  const keyOf = ({ path }: Target): string => formatKeyPath(currentPath(path, renamed));
  const prefixed = new Set(targets.filter(({ isListed }) => !isListed).map(keyOf));
  const kept = targets.filter((target) => !target.isListed || !prefixed.has(keyOf(target)));
  const lastAt = new Map<string, Target>();
  for (const target of kept) {
    const { variable, path, namesFile } = target;
    const rival = lastAt.get(keyOf(target));
    const isBothForms = rival && !rival.namesFile !== !namesFile;
    const isBothKeys = rival && rival.variable.filePath === variable.filePath && String(rival.path) !== String(path);
    if (isBothForms || isBothKeys)
      refuse(variable, `${rival.variable.name} sets ${keyOf(target)} too.\nUnset one of the two.`);
    lastAt.set(keyOf(target), target);
  }
  return kept;
}

/** Names from `names` lie lowest. Within one source, a variable for a key lies above one for the object around it. */
function inOrder(targets: Target[]): Target[] {
  const sources = [...new Set(targets.map(({ variable }) => variable.filePath))];
  const sourceOf = ({ variable, isListed }: Target): number =>
    sources.indexOf(variable.filePath) + (isListed ? 0 : sources.length);
  return targets.toSorted(
    (first, second) => sourceOf(first) - sourceOf(second) || first.path.length - second.path.length,
  );
}

function toLayer(
  { variable: { name, filePath, line, column }, path, suggestion }: Target,
  value: unknown,
): VariableLayer {
  const nested = path.reduceRight((inner, key) => ({ [key]: inner }), value) as object;
  return { name, filePath, line, column, sets: path, suggestion, value: nested };
}

/** One layer for each variable that sets a key, lowest first. */
export function toLayers(
  environment: Environment,
  variables: Variable[],
  links: Variable[],
  lower: unknown,
): Eventually<VariableLayer[]> {
  const { host, prefix } = environment;
  const { schema, renamedKeys } = host;
  if (prefix) for (const link of links) reportUnused(host, link, 'it is a Kubernetes service link');
  const targets = new Targets(environment, lower);
  const found = variables.flatMap((variable) => targets.find(variable) ?? []);

  const entries = inOrder(withoutRivals(found, renamedKeys)).flatMap((target) => {
    const { variable, path, namesFile } = target;
    const text = namesFile ? readNamedFile(variable, host) : environment.resolveValue(variable);
    if (text === '' && !namesFile) return [];
    const refuseValue: Refuse = (reason, kind) => refuse(variable, reason, kind);
    const choice = new Choice(
      text,
      currentPath(path, renamedKeys),
      targets.root.atPath(path),
      refuseValue,
      Boolean(schema),
    );
    return { target, choice };
  });

  const isOpen = entries.some(({ target, choice }) => choice.isOpen || target.isGuessed);
  const choices = entries.map(({ choice }) => choice);
  return andThen(schema && isOpen ? consult(schema, lower, choices) : undefined, () =>
    entries.flatMap(({ target, choice }) => {
      const isRefused = choice.isUnknownKey && target.isGuessed && !target.suggestion;
      const kept = isRefused ? targets.withoutPlace(target, 'refused') : target;
      return kept ? toLayer(kept, choice.value) : [];
    }),
  );
}
