import { basename } from 'node:path';
import { type KeyPath, resolve } from '@proloader/core';
import { Sources } from '../../places/sources.ts';
import { shapeAt } from '../../schema/shape.ts';
import { Secrets } from '../../secrets/secrets.ts';
import { loadConfig } from '../../setup/calls.ts';
import { settingAt, valueAt } from '../../support/key-paths.ts';
import type { Setup } from '../../types/setup.ts';
import { UsageError } from '../usage-error.ts';
import { filesOnly, vary } from './trial.ts';

function typeInSchema(setup: Setup, path: KeyPath): string | undefined {
  const types = shapeAt(setup, settingAt(path))?.types ?? [];
  const isNumber = types.includes('number') || types.includes('integer');
  if (isNumber === types.includes('string')) return undefined;
  return isNumber ? 'number' : 'string';
}

/** What the file, or else a layer under it, has at a key. It runs no code. */
async function valueHeld(given: Setup, path: KeyPath): Promise<unknown> {
  const setup = vary(filesOnly(given), { schema: undefined, dataOnly: true });
  const { name, options } = setup;
  const filePath = await resolve(name, options);
  const prefix =
    filePath && basename(filePath).toLowerCase() === 'package.json' ? [options.packageKey || name].flat() : [];
  const written = filePath && new Sources(name).read(filePath, [...prefix, ...path]);
  return written ?? valueAt((await loadConfig(setup).catch(() => undefined))?.value, settingAt(path));
}

/**
 * Reads a value of the command line: JSON, or else a string.
 * A number that JSON would respell, such as the version 1.10, stays a string unless the key holds a number.
 */
export async function parseValue(text: string, setup: Setup, path: KeyPath): Promise<unknown> {
  let value: unknown;
  let isRounded = false;
  try {
    value = JSON.parse(text, (_key, item) => {
      const isLarge = typeof item === 'number' && Math.abs(item) > Number.MAX_SAFE_INTEGER;
      isRounded ||= isLarge && (/\d{16}/.test(text) || !Number.isFinite(item));
      return item;
    });
  } catch {
    return text;
  }
  if (typeof value === 'number' && (isRounded || JSON.stringify(value) !== text)) {
    const type = typeInSchema(setup, path) ?? typeof (await valueHeld(setup, path));
    if (type === 'string' || (type !== 'number' && !(isRounded && /^-?\d+$/.test(text)))) return text;
  }
  if (!isRounded) return value;
  const subject = new Secrets(setup.secrets).touches(path) ? 'the value' : text;
  throw new UsageError(
    `A number in ${subject} is too large to keep exactly. Put it in double quotes to store it as text.`,
  );
}
