import { fault, ProloadError } from './error.ts';

const DENIED = 'permission is denied.\nMake it readable for this user.';

const READ_FAULTS: Record<string, string> = {
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: 'another program has locked it.\nClose it there, or try again when that program is done.',
  ENOENT: 'it does not exist, or is a symlink to a missing file.\nCheck the path and the symlink.',
  ELOOP: 'it is a symlink that leads back to itself.\nRepair the symlink.',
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
