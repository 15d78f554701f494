import { execFile } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { SKIP_MARK } from './needs.js';

/** How many cases a property test tries. Under `--slow`, that is five times as many. */
export const caseCount = (quick) => quick * (process.env.PROLOADER_SLOW_TESTS ? 5 : 1);

const TIME_LIMIT_MS = 600_000;
const SKIP_REPORT = new RegExp(`^ +FAIL +(.*)\\n +${SKIP_MARK}(.*)(?:\\n+ +at .*)*\\n*`, 'gm');

function readReport(error, stdout, stderr) {
  const count = (label) => Number(new RegExp(`^ +${label}: +(\\d+)$`, 'm').exec(stdout)?.[1] ?? 0);
  const passed = count('Passed');
  const skips = [...stdout.matchAll(SKIP_REPORT)].map(([, name, feature]) => `${name} needs ${feature}`);
  // uvu takes our skips for failures and exits with 1. It exits with 0 for a file that never calls run().
  const hasCrashed = error && !(skips.length > 0 && error.code === 1);
  const isBroken = hasCrashed || stderr !== '' || count('Total') === 0;
  const failed = Math.max(count('Total') - passed - skips.length + count('Skipped'), isBroken ? 1 : 0);
  return { passed, failed, skips, output: stdout.replace(SKIP_REPORT, '') + stderr || 'This file ran no test.' };
}

function runTestFile(file) {
  // tsm's hooks are slow to start and would catch the configs under test, so only a test that imports source gets them.
  const args = file.endsWith('.ts') ? ['--no-warnings', '--loader', import.meta.resolve('tsm'), file] : [file];
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined };
  const options = { env, timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (...result) => resolve(readReport(...result)));
  });
}

/**
 * Runs uvu files, and returns the exit code.
 * A file that crashes, writes to standard error, runs no test, or skips one other than through `needs` has failed.
 */
export async function runTestFiles(files, log = console.log) {
  const waiting = [...files];
  const total = { passed: 0, failed: 0, skipped: 0 };
  const work = async () => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      const { passed, failed, skips, output } = await runTestFile(file);
      total.passed += passed;
      total.failed += failed;
      total.skipped += skips.length;
      const name = path.relative('.', file);
      log(failed > 0 ? `FAIL ${name}\n${output}` : `ok   ${name} (${passed})`);
      for (const skip of skips) log(`     skipped: ${skip}`);
    }
  };
  // One more than the cores, because some tests mostly wait.
  await Promise.all(Array.from({ length: os.availableParallelism() + 1 }, work));
  log(`${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`);
  return total.failed > 0 || total.passed === 0 ? 1 : 0;
}
