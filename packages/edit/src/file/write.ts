// Puts new content in the place of a file's, so that a kill leaves one or the other.
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  type Stats,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { attempt } from '@proloader/common/calls';
import { withoutNamespacePrefix } from '@proloader/common/paths';
import type { FileText } from '@proloader/core';
import { Refusal } from '../base/refusal.ts';
import { type Lock, withLock } from './lock.ts';

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The native call fails on some RAM disks and network drives, and Node's own fails on a path that starts with `\\?\`. */
const realPath = (path: string): string =>
  attempt(() => realpathSync.native(path)) ?? realpathSync(withoutNamespacePrefix(path));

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

/**
 * Gives the file its new content, unless `isStillWanted`, which is asked at the last moment, says no.
 * Returns false if nothing was written, also because the lock has been taken away in the meantime.
 */
type Write = (content: FileText, isStillWanted: () => boolean) => boolean;

function byRename(lock: Lock, target: string): Write {
  return (content, isStillWanted) => {
    const old = statSync(target, { throwIfNoEntry: false });
    writeFileSync(lock.descriptor, encode(content));
    if (old) copyOwnerAndMode(lock.descriptor, old);
    fsyncSync(lock.descriptor);
    // Windows keeps a removed file for as long as it is open, so a lock that was taken away could still be renamed.
    lock.close();
    if (!isStillWanted()) return false;
    try {
      renameSync(lock.path, target);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
    // Windows and some file systems cannot sync a directory, and the edit has been made either way.
    attempt(() => syncDirectory(dirname(target)));
    return true;
  };
}

function inPlace(lock: Lock, target: string): Write {
  return (content, isStillWanted) => {
    if (!isStillWanted() || !existsSync(lock.path)) return false;
    overwrite(target, encode(content), encode({ ...content, text: ' ', byteOrderMark: false }));
    return true;
  };
}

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
  const [directory, writer] =
    exists && isMountPoint(target) ? [lockDirectory(target), inPlace] : [dirname(target), byRename];
  // Until it has the old file's mode, the new one must not show its text to other users.
  return withLock(directory, newMode ?? 0o600, (lock) => action(writer(lock, target)));
}

/** Makes the rename last through a power cut. */
function syncDirectory(directory: string): void {
  const descriptor = openSync(directory, 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * A file that is itself a mount point, as `docker run -v ./config.json:/app/config.json` makes it, cannot be
 * renamed over. `realPath` must hold no symlink.
 */
export function isMountPoint(realPath: string): boolean {
  const escaped = realPath.replace(/[ \t\n\\]/g, (c) => `\\${c.charCodeAt(0).toString(8).padStart(3, '0')}`);
  // Only Linux has this file.
  const mounts = attempt(() => readFileSync('/proc/self/mountinfo', 'utf8')) ?? '';
  return mounts.split('\n').some((line) => line.split(' ')[4] === escaped);
}

/** Where the writers of a mounted file wait for each other. In a container, its own directory is often read-only. */
function lockDirectory(target: string): string {
  const isWritable = (directory: string): boolean | undefined =>
    attempt(() => {
      accessSync(directory, constants.W_OK);
      return true;
    });
  return [dirname(target), tmpdir(), '/dev/shm'].find(isWritable) ?? dirname(target);
}

function writeAt(descriptor: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length; ) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, position + done);
  }
}

/**
 * Replaces a file's bytes in place. Between any two steps the file holds the old or the new text, at worst with
 * trailing spaces. `space` is one space in the file's encoding.
 */
function overwrite(target: string, bytes: Buffer, space: Buffer): void {
  const descriptor = openSync(target, 'r+');
  try {
    const { size } = fstatSync(descriptor);
    const padding = Buffer.alloc(Math.abs(bytes.length - size), space);
    if (bytes.length > size) grow(descriptor, size, padding);
    writeAt(descriptor, bytes.length > size ? bytes : Buffer.concat([bytes, padding]), 0);
    ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Takes the room first, so that a full disk is met while the old text is whole. */
function grow(descriptor: number, size: number, padding: Buffer): void {
  try {
    writeAt(descriptor, padding, size);
    fsyncSync(descriptor);
  } catch (error) {
    ftruncateSync(descriptor, size);
    throw error;
  }
}
