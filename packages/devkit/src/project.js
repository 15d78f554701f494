import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { needs } from './needs.js';

const roots = [];
process.on('exit', () => {
  // Windows cannot remove a working directory, nor at once one that a child process has just left.
  if (roots.length > 0) process.chdir(os.tmpdir());
  for (const root of roots) fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 });
});

/** Helpers for the files under `root`. */
export function openProject(root) {
  const at = (file = '.') => path.join(root, file);
  return {
    at,
    read: (file) => fs.readFileSync(at(file), 'utf8'),
    remove: (file) => fs.rmSync(at(file), { recursive: true }),
    /** A value is text, bytes, `link(target)`, or data to store as JSON. A name that ends in "/" is a directory. */
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        fs.mkdirSync(name.endsWith('/') ? at(name) : path.dirname(at(name)), { recursive: true });
        if (name.endsWith('/')) continue;
        if (content.$link) needs('symlinks');
        if (content.$link) fs.symlinkSync(at(content.$link), at(name));
        else
          fs.writeFileSync(
            at(name),
            typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
          );
      }
    },
  };
}

/** Writes `files` to a new temporary directory, which goes when the process ends. */
export function createProject(files = {}) {
  const root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'proloader-')));
  fs.chmodSync(root, 0o755);
  roots.push(root);
  const project = openProject(root);
  project.write(files);
  return project;
}

/** A symlink to a path in the same project. Writing one skips the test where there are no symlinks. */
export const link = (target) => ({ $link: target });

export const utf16le = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
export const utf16be = (text) => utf16le(text).swap16();
