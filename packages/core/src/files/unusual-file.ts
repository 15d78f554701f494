// What `readText` does with a file that is not readable, plain UTF-8.
import { readFileSync } from 'node:fs';
import { fault, ProloadError } from '../errors/error.ts';
import { decode, type FileText } from './decode.ts';

const DENIED = 'permission is denied.\nMake it readable for this user.';

const READ_FAULTS: Record<string, string> = {
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'another program has locked it.\nClose it there, or try again when that program is done.',
  ENOENT: 'it does not exist, or is a link to a missing file.\nCheck the path and the link.',
  ELOOP: 'it is a link that leads back to itself.\nRepair the link.',
};

export function readFailure(cause: unknown, filePath: string): ProloadError {
  if (cause instanceof ProloadError) return cause;
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return fault('INVALID', `Cannot read ${filePath}: ${READ_FAULTS[code] ?? message}`, { filePath, cause });
}

export function overLimit(filePath: string, isFile: boolean): ProloadError {
  const reason = isFile
    ? 'it is over the limit of 32 MiB.\nMove its data to another file.'
    : 'it is not a regular file.\nPut a file in its place.';
  return fault('LIMIT', `Cannot read ${filePath}: ${reason}`, { filePath });
}

export const readEncoded = (filePath: string): FileText => decode(readFileSync(filePath), filePath);
