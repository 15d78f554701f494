import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** Starts the message of a skipped test. uvu cannot skip a test that has begun, so the runner looks for this. */
export const SKIP_MARK = 'Skipped, because it needs ';

const isPosix = () => process.platform !== 'win32';

/** Tries `action` on the file "a" of an empty temporary directory. */
function tryOnDisk(action) {
  const directory = fs.mkdtempSync(path.join(os.tmpdir(), 'proloader-'));
  const at = (name) => path.join(directory, name);
  try {
    fs.writeFileSync(at('a'), '');
    return action(at);
  } catch {
    return false;
  } finally {
    fs.rmSync(directory, { recursive: true, force: true });
  }
}

function makesSymlinks(at) {
  fs.symlinkSync(at('a'), at('b'));
  // Wine reports success and creates nothing.
  return fs.lstatSync(at('b')).isSymbolicLink();
}

function mountsFiles(at) {
  return spawnSync('unshare', ['--map-root-user', '--mount', 'mount', '--bind', at('a'), at('a')]).status === 0;
}

const ignoresCase = (at) => fs.existsSync(at('A'));

const PROBES = {
  // Linux and macOS always have symlinks, so a failure there must not pass for a skip.
  symlinks: () => isPosix() || tryOnDisk(makesSymlinks),
  /** File modes, owners and user ids. */
  permissions: isPosix,
  /** The right to give a file to another user. */
  root: () => process.getuid?.() === 0,
  'named pipes': isPosix,
  signals: isPosix,
  sh: isPosix,
  /** Names with characters that Windows refuses, such as `?`, `"` and control characters. */
  'any file name': isPosix,
  'case-sensitive names': () => !tryOnDisk(ignoresCase),
  'case-insensitive names': () => tryOnDisk(ignoresCase),
  'bind mounts': () => tryOnDisk(mountsFiles),
  'sync module hooks': () => 'registerHooks' in process.getBuiltinModule('node:module'),
  'type stripping': () => Boolean(process.features.typescript),
  posix: isPosix,
  linux: () => process.platform === 'linux',
  windows: () => !isPosix(),
};
const answers = new Map();

/** Whether this system has a feature, such as "symlinks". */
export function has(feature) {
  if (!Object.hasOwn(PROBES, feature)) {
    throw new Error(`Unknown feature "${feature}". Use one of: ${Object.keys(PROBES).join(', ')}.`);
  }
  if (!answers.has(feature)) answers.set(feature, PROBES[feature]());
  return answers.get(feature);
}

/** Ends the calling test as skipped, unless this system has every feature. */
export function needs(...features) {
  const missing = features.filter((feature) => !has(feature));
  if (missing.length > 0) throw new Error(SKIP_MARK + missing.join(' and '));
}
