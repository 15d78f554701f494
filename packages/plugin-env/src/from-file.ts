// With `fromFiles`, DONUT_TOKEN_FILE names the file that holds the value of DONUT_TOKEN.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { LoadHost } from '@proloader/core';
import { decode } from './env-file/decode.ts';
import { refuse, type Variable } from './variable.ts';

/** The secret itself is often pasted in place of the path, so only a path into a directory that exists is shown. */
function describeFile(path: string, cwd: string): string {
  const directory = /^[\\/]?[^\\/]+[\\/]/.exec(path)?.[0];
  return directory && existsSync(resolve(cwd, directory)) ? path : 'the file that it names';
}

/** The file's text, less one line ending. */
export function readNamedFile(variable: Variable, host: LoadHost): string {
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
