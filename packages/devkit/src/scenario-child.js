import fs from 'node:fs';
import { SKIP_MARK } from './needs.js';
import { helpersFor } from './scenario-helpers.js';

const NOBODY = 65534;
const job = JSON.parse(fs.readFileSync(0, 'utf8'));
const helpers = helpersFor(job);

// Root may read anything. The effective user is enough to lose that.
if (job.unprivileged && process.getuid?.() === 0) process.seteuid(NOBODY);

try {
  await new Function(`return ${job.check}`)()(helpers);
  process.stdout.write('finished');
} catch (error) {
  if (!String(error?.message).startsWith(SKIP_MARK)) throw error;
  // A watcher that the check left open would keep the process alive.
  process.stdout.write(error.message, () => process.exit());
}
