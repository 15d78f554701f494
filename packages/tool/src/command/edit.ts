// The commands `set`, `append` and `unset`.

import { attempt } from '@proloader/common/calls';
import { EXTENSIONS } from '@proloader/common/formats';
import { findMisreading, LONG_INTEGER } from '@proloader/common/json';
import { isIndex, valueAt } from '@proloader/common/key-paths';
import { typeOf } from '@proloader/common/schema/shape';
import { type KeyPath, type Plugin, ProloadError } from '@proloader/core';
import { blockOf, settingAt, shapeAt } from '../places/setting.ts';
import { knownSecrets } from '../secrets/secrets.ts';
import { valuesOf } from '../setup/calls.ts';
import type { Setup } from '../types/setup.ts';
import { type Destination, updateConfig } from '../update/update.ts';
import { type Action, UsageError } from './call.ts';
import { caveatOf, refuseForeignKey } from './effect.ts';
import { parseKey } from './names.ts';
import { type Plan, planChange } from './plan.ts';
import { type Change, destinationOf, openEditedFile, preview, vary } from './preview.ts';
import { reportUpdate } from './report.ts';
import { review, type Verdict } from './review.ts';

/** The types that the schema takes at a key. Empty where it does not tell. */
function typesInSchema(setup: Setup, path: KeyPath): string[] {
  const setting = settingAt(path, setup);
  const types = (setting.length > 0 && shapeAt(setup, setting)?.types) || [];
  return types.includes('any') ? [] : types.map((type) => (type === 'integer' ? 'number' : type));
}

/** Whoever types `["a", "b"]` means two values, and should learn that the key takes one. */
const isSeveralStrings = (value: unknown): boolean => Array.isArray(value) && typeof value[0] === 'string';

/**
 * Reads a value of the command line: JSON, or else a string. It is a string too where the schema takes nothing else.
 * A number that JSON would respell, such as the version 1.10, stays a string unless the key holds a number.
 */
function parseValue(text: string, types: string[], held?: () => unknown): unknown {
  const value: unknown = attempt(() => JSON.parse(text));
  if (value === undefined) return text;
  const [, mistake] = findMisreading(text) ?? [];
  if (types.includes('string') && !types.includes(typeOf(value)) && !isSeveralStrings(value)) return text;
  if (typeof value === 'number' && (mistake || JSON.stringify(value) !== text)) {
    const type = types.includes('number') && !types.includes('string') ? 'number' : typeof held?.();
    if (type === 'string' || (type !== 'number' && !mistake)) return text;
  }
  if (!mistake) return value;
  if (mistake !== LONG_INTEGER) throw new UsageError('An object in the value has a key twice. Join the two.');
  throw new UsageError(
    'A number in the value is too large to keep exactly. Put it in double quotes to store a string.',
  );
}

/** `dataOnly` would also end the search at the project, and so preview another file than is edited. */
const NO_CODE: Plugin = {
  name: 'no-code',
  extensions: [...EXTENSIONS.javascript, ...EXTENSIONS.typescript],
  evaluate() {
    throw new ProloadError({ message: 'This edit runs no code.', code: 'ERR_PROLOAD_UNTRUSTED' });
  },
};

/** The setup under which an edit is previewed. Its loads read and run each file once between them. */
function previewing(setup: Setup, { op, path }: Change, text: string): Setup {
  const { defaults, global, plugins = [] } = setup.options;
  // `proloader` has no layer above the file, so it runs code only where a layer under it can matter.
  const needsCode = defaults || global || op === 'unset' || path.some(isIndex) || /^\s*[[{]/.test(text);
  const block = blockOf(path, setup);
  const env = block.includes('$env') ? block[block.lastIndexOf('$env') + 1] : undefined;
  return vary(setup, {
    sourceCache: new Map(),
    ...(!needsCode && { plugins: [...plugins, NO_CODE] }),
    ...(env !== undefined && { env: String(env) }),
  });
}

/** Throws where the change is refused. */
async function planValid(setup: Setup, destination: Destination, asked: Change, text: string): Promise<Plan & Verdict> {
  const { op, path } = asked;
  const valuePath = op === 'append' ? [...path, 0] : path;
  const types = typesInSchema(setup, valuePath);
  const file = await openEditedFile(setup, destination).catch((error) => {
    // A wrong call is reported before a missing config.
    parseValue(text, types);
    throw error;
  });
  const subject = { ...file, before: await preview(file, asked) };
  const judge = async (value: unknown): Promise<Plan & Verdict> => {
    const plan = await planChange(subject, op === 'unset' ? asked : { op, path, value });
    return { ...plan, ...(await review(plan)) };
  };
  const held = (): unknown => file.read(valuePath) ?? valueAt(subject.before.merged, settingAt(valuePath, setup));
  const value = op === 'unset' ? undefined : parseValue(text, types, held);
  const plan = await judge(value);
  const { refusal } = plan;
  if (!refusal) return plan;
  const isSetting = settingAt(valuePath, setup).length > 0;
  if (op === 'unset' || !isSetting || refusal.code !== 'ERR_PROLOAD_SCHEMA' || typeof value === 'string') throw refusal;
  // A validator that does not tell its types can still be asked.
  const asString = await judge(text);
  if (asString.refusal) throw refusal;
  if (types.length === 0 && !isSeveralStrings(value)) return asString;
  refusal.message += ` To store a string, quote it twice: '"…"'.`;
  throw refusal;
}

function edit(op: Change['op']): Action {
  return async (setup, [key = '', text = ''], flags) => {
    const asked = { op, path: parseKey(key, setup), value: undefined };
    const destination = destinationOf(flags);
    const plan = await planValid(previewing(setup, asked, text), destination, asked, text);

    const seen = [plan.before, plan.after].flatMap(valuesOf);
    const secrets = knownSecrets(setup, seen, plan.before.error ?? plan.after.error);
    secrets.learn(plan.asked.value, asked.path);
    const result = await updateConfig(setup, plan.written, { ...destination, dryRun: flags['dry-run'], seen });
    const findsNothing = op === 'unset' && !result.changed;
    if (findsNothing) refuseForeignKey(plan);
    const doubt = findsNothing && plan.before.error && !plan.before.merged;
    const caveat = doubt
      ? 'It does not have that key. Other layers may, but the config does not load.'
      : caveatOf(plan, secrets);
    reportUpdate(result, plan.written, secrets, flags, [caveat, plan.notice].filter(Boolean).join('\n'));
  };
}

export const set: Action = edit('set');

export const append: Action = edit('append');

export const unset: Action = edit('unset');
