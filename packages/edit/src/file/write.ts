import {
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { FileText } from '@proloader/core';
import { Refusal } from '../refusal.ts';
import { type Lock, withLock } from './lock.ts';
import { isMountPoint, lockDirectory, overwrite } from './mounted.ts';

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The native call fails on some RAM disks and network drives, and Node's own fails on a path that starts with `\\?\`. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return realpathSync(path.replace(/^\\\\\?\\UNC\\/i, '\\\\').replace(/^\\\\\?\\(?=[a-z]:)/i, ''));
  }
}

/** The file that a path leads to, through any symlinks. It need not exist, but its directory must. */
export function realTarget(filePath: string): string {
  try {
    return realPath(filePath);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    const directory = realPath(dirname(filePath));
    const isSymlink = lstatSync(filePath, { throwIfNoEntry: false })?.isSymbolicLink();
    return isSymlink ? realTarget(resolve(directory, readlinkSync(filePath))) : join(directory, basename(filePath));
  }
}

/** A rename would replace a read-only file too, and root may write to one, so the mode is checked here. */
function assertWritable(target: string): void {
  const refusal = (cause?: unknown): Refusal =>
    new Refusal('the file is read-only', { advice: 'Make it writable, then try again.', cause });
  if ((statSync(target).mode & 0o222) === 0) throw refusal();
  try {
    closeSync(openSync(target, 'r+'));
  } catch (error) {
    if (errorCode(error) === 'EROFS') {
      throw new Refusal('the file is read-only, because it is mounted so', {
        advice: 'Make it writable by mounting it without "ro", or edit it where it is mounted from.',
        cause: error,
      });
    }
    throw ['EACCES', 'EPERM'].includes(errorCode(error) ?? '') ? refusal(error) : error;
  }
}

export function encode({ text, encoding, byteOrderMark }: FileText): Buffer {
  const marked = byteOrderMark ? `\uFEFF${text}` : text;
  if (encoding === 'utf-8') return Buffer.from(marked);
  const bytes = Buffer.from(marked, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  const own = fstatSync(descriptor);
  try {
    if (own.uid !== uid || own.gid !== gid) fchownSync(descriptor, uid, gid);
  } catch (cause) {
    throw new Refusal('the new file could not be given the owner and group of the old one', {
      advice: "Run this as the file's owner, or make the change by hand.",
      cause,
    });
  }
  // After the owner, whose change clears the set-id bits.
  if (own.mode !== mode) fchmodSync(descriptor, mode & 0o7777);
}

/** Puts the whole new content on disk, still under the lock's name. */
function stage({ descriptor, close }: Lock, target: string, content: FileText): void {
  const old = statSync(target, { throwIfNoEntry: false });
  writeFileSync(descriptor, encode(content));
  if (old) copyOwnerAndMode(descriptor, old);
  fsyncSync(descriptor);
  // Windows keeps a removed file for as long as it is open, so a lock that was taken away could still be renamed.
  close();
}

/** Returns false if the lock has been taken away in the meantime. */
function commit(lock: Lock, target: string): boolean {
  try {
    renameSync(lock.path, target);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return false;
    throw error;
  }
  syncDirectory(dirname(target));
  return true;
}

/**
 * Gives the file its new content, unless `isStillWanted`, which is asked at the last moment, says no.
 * Returns false if nothing was written.
 */
export type Write = (content: FileText, isStillWanted: () => boolean) => boolean;

/**
 * Runs `action` as the file's only writer. Returns `undefined`, without running it, if there is another.
 * `newMode` is given where the file does not exist yet.
 */
export function asOnlyWriter<Result>(
  filePath: string,
  newMode: number | undefined,
  action: (write: Write) => Result,
): Result | undefined {
  const [target, exists] = [realTarget(filePath), newMode === undefined];
  if (exists) assertWritable(target);
  if (exists && isMountPoint(target)) {
    return withLock(lockDirectory(target), 0o600, (lock) =>
      action((content, isStillWanted) => {
        if (!isStillWanted() || !existsSync(lock.path)) return false;
        overwrite(target, encode(content), encode({ ...content, text: ' ', byteOrderMark: false }));
        return true;
      }),
    );
  }
  // Until it has the old file's mode, the new one must not show its text to other users.
  return withLock(dirname(target), newMode ?? 0o600, (lock) =>
    action((content, isStillWanted) => {
      stage(lock, target, content);
      return isStillWanted() && commit(lock, target);
    }),
  );
}

/** Makes the rename last through a power cut. */
function syncDirectory(directory: string): void {
  try {
    const descriptor = openSync(directory, 'r');
    try {
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Windows and some file systems cannot sync a directory, and the edit has been made either way.
  }
}
