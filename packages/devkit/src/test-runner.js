import { execFile } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { SKIP_MARK } from './needs.js';

const TIME_LIMIT_MS = 600_000;
const SKIP_REPORT = new RegExp(`^ +FAIL +(.*)\\n +${SKIP_MARK}(.*)(?:\\n+ +at .*)*\\n*`, 'gm');

function readReport(error, stdout, stderr) {
  const count = (label) => Number(new RegExp(`^ +${label}: +(\\d+)$`, 'm').exec(stdout)?.[1] ?? 0);
  const passed = count('Passed');
  const skips = [...stdout.matchAll(SKIP_REPORT)].map(([, name, feature]) => `${name} needs ${feature}`);
  // uvu takes our skips for failures and exits with 1. It exits with 0 for a file that never calls run().
  const hasCrashed = error && !(skips.length > 0 && error.code === 1 && stderr === '');
  const isBroken = hasCrashed || count('Total') === 0;
  const failed = Math.max(count('Total') - passed - skips.length + count('Skipped'), isBroken ? 1 : 0);
  return { passed, failed, skips, output: stdout.replace(SKIP_REPORT, '') + stderr || 'This file ran no test.' };
}

function runTestFile(file) {
  const args = ['--no-warnings', '--loader', import.meta.resolve('tsm'), file];
  const options = { env: { ...process.env, NO_COLOR: '1' }, timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (...result) => resolve(readReport(...result)));
  });
}

/**
 * Runs uvu files through tsm, and returns the exit code.
 * A file that crashes, runs no test, or skips one other than through `needs` has failed.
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
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  log(`${total.passed} passed, ${total.failed} failed${total.skipped > 0 ? `, ${total.skipped} skipped` : ''}`);
  return total.failed > 0 || total.passed === 0 ? 1 : 0;
}
