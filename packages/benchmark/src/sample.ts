// Each sample is a fresh process.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import type { Project } from './project.ts';

export interface Sample {
  ms: number;
  /** The peak of the resident size. */
  megabytes: number;
}

/** The parts of an ES module. */
export interface Script {
  /** Statements that run before the clock starts. */
  setup?: string;
  /** The body of the async function that is timed. */
  work: string;
  /** An expression that turns that function's `result` into the answer, after the clock has stopped. */
  answer?: string;
}

// On Linux, maxRSS starts at the size of the parent process, which would hide that of a smaller child.
const PEAK_MEGABYTES = `(process.platform === 'linux'
  ? /VmHWM:\\s*(\\d+)/.exec(process.getBuiltinModule('fs').readFileSync('/proc/self/status', 'utf8'))[1]
  : process.resourceUsage().maxRSS) / 1024`;

function runNode(cwd: string, args: string[]): { stdout: string; stderr: string } {
  // Variables such as NODE_OPTIONS, NODE_COMPILE_CACHE and NODE_EXTRA_CA_CERTS change how Node starts.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));
  const result = spawnSync(process.execPath, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 26 });
  if (result.status === 0) return result;
  const summary = result.error ?? /^\w*Error\b.*/m.exec(result.stderr)?.[0] ?? 'The process failed.';
  throw new Error(`${summary}\n${result.stderr}`);
}

function assertAnswer(json: string | undefined, expected: unknown): void {
  const expectedJson = JSON.stringify(expected);
  if (json === expectedJson) return;
  throw new Error(`The answer is ${json?.slice(0, 200)}, but should be ${expectedJson.slice(0, 200)}.`);
}

/** Times the script's work. Throws unless its answer is `expected`, as JSON. */
export function sampleScript(project: Project, script: Script, expected: unknown): Sample {
  const { setup = '', work, answer = 'result' } = script;
  const source = `${setup}
const start = performance.now();
const result = await (async () => { ${work} })();
const sample = { ms: performance.now() - start, megabytes: ${PEAK_MEGABYTES} };
console.log(JSON.stringify(sample) + '\\n' + JSON.stringify(${answer}));`;
  const file = `work/${createHash('sha256').update(source).digest('hex').slice(0, 16)}.mjs`;
  project.write({ [file]: source });
  const [sample = '', json] = runNode(project.at(), [file]).stdout.split('\n');
  assertAnswer(json, expected);
  return JSON.parse(sample);
}

export interface Command {
  cwd: string;
  /** The command's script and its arguments. */
  args: string[];
  answer(stderr: string): unknown;
}

/** Times a whole process, the start of Node included. Throws unless its answer is `expected`, as JSON. */
export function sampleCommand(project: Project, { cwd, args, answer }: Command, expected: unknown): Sample {
  const preload = 'work/print-peak.cjs';
  project.write({ [preload]: `process.on('exit', () => console.log(String(${PEAK_MEGABYTES})));` });
  const start = performance.now();
  const { stdout, stderr } = runNode(project.at(cwd), ['--require', project.at(preload), ...args]);
  const ms = performance.now() - start;
  assertAnswer(JSON.stringify(answer(stderr)), expected);
  return { ms, megabytes: Number(stdout) };
}
