// Turns variables into layers.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { formatKeyPath } from '@proloader/common/key-paths';
import { andThen, type Choice, type Eventually } from '@proloader/common/keys/consult';
import type { KeyTable } from '@proloader/common/keys/table';
import type { LoadHost, VariableLayer } from '@proloader/core';
import { decode } from './decode.ts';
import type { Environment } from './environment.ts';
import { type Target, Targets } from './targets.ts';
import { orUnresolved, refuse, type Variable } from './variable.ts';

/** The secret itself is often pasted in place of the path, so only a path into a directory that exists is shown. */
function describeFile(path: string, cwd: string): string {
  const directory = /^[\\/]?[^\\/]+[\\/]/.exec(path)?.[0];
  return directory && existsSync(resolve(cwd, directory)) ? path : 'the file that it names';
}

/** With `fromFiles`, DONUT_TOKEN_FILE names the file whose text, less one line ending, is the value of DONUT_TOKEN. */
function readNamedFile(variable: Variable, host: LoadHost): string {
  const fail = (reason: string, kind?: 'LIMIT'): never =>
    refuse(variable, `${describeFile(variable.value, host.cwd)} ${reason}`, kind);
  let bytes: Uint8Array | undefined;
  try {
    bytes = host.readBytes(resolve(host.cwd, variable.value), { isCallers: true });
  } catch (error) {
    if (Object(error).code === 'ERR_PROLOAD_UNTRUSTED') throw error;
    // With the file in the error, a report would quote the secret.
    if (Object(error).code === 'ERR_PROLOAD_LIMIT')
      fail('is too big, or not a regular file.\nCorrect the path.', 'LIMIT');
    fail('cannot be read.\nCheck the path, and make the file readable for this user.');
  }
  const { text, findInvalid } = decode(
    bytes ?? fail('does not exist, or is a directory.\nCorrect the path, or unset the variable.'),
  );
  if (findInvalid(text) >= 0) fail('is binary, or not in UTF-8.\nSave it as UTF-8.');
  return text.replace(/\r?\n$/, '');
}

/** A variable with its readings, or with the error of a reference in it. */
type Entry = { target: Target; choice?: Choice; error?: Error };

/** Refuses two forms of one variable in one source. Leaves out what a higher `_FILE` or a prefixed name hides. */
function withoutRivals(targets: Target[], table: KeyTable): Target[] {
  const keyOf = ({ path }: Target): string => formatKeyPath(table.current(path));
  const prefixed = new Set(targets.filter(({ isListed }) => !isListed).map(keyOf));
  const kept = targets.filter((target) => !target.isListed || !prefixed.has(keyOf(target)));
  const lastAt = new Map<string, Target>();
  for (const target of kept) {
    const { variable, path, namesFile } = target;
    const rival = lastAt.get(keyOf(target));
    const isOtherForm = rival && (!rival.namesFile !== !namesFile || String(rival.path) !== String(path));
    if (isOtherForm && rival.variable.filePath === variable.filePath)
      refuse(variable, `${rival.variable.name} sets ${keyOf(target)} too.\nUnset one of the two.`);
    lastAt.set(keyOf(target), target);
  }
  return kept.filter((target) => target.namesFile || !lastAt.get(keyOf(target))?.namesFile);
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
  const targets = new Targets(environment, lower);
  const { table } = targets;
  if (prefix) for (const link of links) targets.unused(link, 'it is a Kubernetes service link');
  const found = variables.flatMap((variable) => targets.find(variable) ?? []);

  const entries = inOrder(withoutRivals(found, table)).flatMap((target): Entry[] => {
    const { variable, path, namesFile } = target;
    const text = namesFile ? readNamedFile(variable, host) : orUnresolved(() => environment.resolveValue(variable));
    if (typeof text !== 'string') return [{ target, error: text }];
    if (text === '' && !namesFile) return [];
    return [{ target, choice: table.read(text, path, (reason, kind) => refuse(variable, reason, kind)) }];
  });

  const choices = entries.flatMap(({ choice }) => choice ?? []);
  const hasNewKeys = entries.some(({ target }) => target.isGuessed);
  return andThen(table.settle(choices, lower, hasNewKeys), () =>
    entries.flatMap(({ target, choice, error }) => {
      if (!choice) return { ...toLayer(target, target.variable.value), error };
      const isRefused = choice.isUnknownKey && target.isGuessed && !target.suggestion;
      const kept = isRefused ? targets.withoutPlace(target, 'refused') : target;
      return kept ? toLayer(kept, choice.value) : [];
    }),
  );
}
