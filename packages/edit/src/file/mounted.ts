// A file that is itself a mount point, as `docker run -v ./config.json:/app/config.json` makes it, cannot be renamed over.

import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { attempt } from '@proloader/common/attempt';

/** `realPath` must hold no symlink. */
export function isMountPoint(realPath: string): boolean {
  const escaped = realPath.replace(/[ \t\n\\]/g, (c) => `\\${c.charCodeAt(0).toString(8).padStart(3, '0')}`);
  // Only Linux has this file.
  const mounts = attempt(() => readFileSync('/proc/self/mountinfo', 'utf8')) ?? '';
  return mounts.split('\n').some((line) => line.split(' ')[4] === escaped);
}

/** Where the writers of a mounted file wait for each other. In a container, its own directory is often read-only. */
export function lockDirectory(target: string): string {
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
export function overwrite(target: string, bytes: Buffer, space: Buffer): void {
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
