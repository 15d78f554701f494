import { execFile } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';

const TIME_LIMIT_MS = 600_000;

function runTestFile(file) {
  const args = ['--no-warnings', '--loader', import.meta.resolve('tsm'), file];
  const options = { env: { ...process.env, NO_COLOR: '1' }, timeout: TIME_LIMIT_MS, maxBuffer: 2 ** 26 };
  return new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) => {
      const count = (label) => Number(new RegExp(`^ +${label}: +(\\d+)$`, 'm').exec(stdout)?.[1] ?? 0);
      const passed = count('Passed');
      // uvu exits 0 for a file that never calls run().
      const failed = count('Total') - passed + count('Skipped') || (error || passed === 0 ? 1 : 0);
      resolve({ passed, failed, output: stdout + stderr || 'This file ran no test.' });
    });
  });
}

/** Runs uvu files through tsm, and returns the exit code. A file that crashes, skips a test or runs none has failed. */
export async function runTestFiles(files, log = console.log) {
  const waiting = [...files];
  const total = { passed: 0, failed: 0 };
  const work = async () => {
    for (let file = waiting.shift(); file; file = waiting.shift()) {
      const { passed, failed, output } = await runTestFile(file);
      total.passed += passed;
      total.failed += failed;
      const name = path.relative('.', file);
      log(failed > 0 ? `FAIL ${name}\n${output}` : `ok   ${name} (${passed})`);
    }
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  log(`${total.passed} passed, ${total.failed} failed`);
  return total.failed > 0 || total.passed === 0 ? 1 : 0;
}
