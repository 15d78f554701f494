// A tool of a real size, whose flags, help, reference and migration need no code beyond defineTool and run.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'uvu';
import { installConsumer } from './consumer.js';

const TOOL = `import { defineTool } from '@proloader/tool';
import { z } from 'zod';

const group = (description, keys) => z.strictObject(keys).prefault({}).describe(description);
const schema = z.strictObject({
  site: z.string().describe('The name of the site'),
  region: z.enum(['eu', 'us', 'asia']).default('eu').describe('Where it runs'),
  dryRun: z.boolean().default(false).describe('Upload nothing'),
  tags: z.array(z.string()).default([]),
  api: group('The platform', {
    url: z.url().default('https://api.example.com'),
    token: z.string().min(8).describe('From the <Account> page'),
    timeoutMs: z.int().positive().default(30_000),
    retry: group('After a failure', { attempts: z.int().default(3), backoff: z.number().default(1.5) }),
  }),
  build: group('The build', {
    outDir: z.string().default('dist'),
    minify: z.boolean().default(true),
    sourcemap: z.union([z.boolean(), z.literal('inline')]).default(false),
    targets: z.array(z.enum(['web', 'edge'])).default(['web']),
    define: z.record(z.string(), z.string()).default({}),
  }),
  server: group('Each instance', {
    host: z.string().default('0.0.0.0'),
    port: z.int().default(80),
    healthCheck: group('The probe', { path: z.string().default('/health'), intervalS: z.int().default(10) }),
  }),
  scale: group('How many instances', {
    min: z.int().default(1),
    max: z.union([z.literal('auto'), z.int()]).default('auto'),
    utcOffset: z.int().default(0),
  }),
  cache: group('The CDN', { dir: z.string().default('.cache'), maxAgeS: z.int().default(60) }),
  log: group('Logging', { level: z.enum(['debug', 'info', 'error']).default('info') }),
});

export const ship = defineTool('ship', {
  schema,
  shortFlags: { r: 'region', n: 'dryRun' },
  pathKeys: ['build.outDir'],
  variables: { files: ['.env'] },
  renamed: { listen: 'server.port', replicas: 'scale.min', cache: 'cache.dir', apiKey: 'api.token' },
});
`;

const OLD_CONFIG = `site: pier
# behind the proxy
listen: 8080
cache: .cdn # on the fast disk
$env:
  staging:
    log:
      level: debug
  live:
    replicas: 3 # one for each zone
    region: us
`;

const NEW_CONFIG = `site: pier
cache:
  dir: .cdn # on the fast disk
$env:
  staging:
    log:
      level: debug
  live:
    region: us
    scale:
      min: 3 # one for each zone
server:
  # behind the proxy
  port: 8080
`;

const TOKEN = 'Zq81k-maple-4471';
const PRINT = 'console.log(JSON.stringify({ value, args }))';
const withTool = (body) => `import { ship } from './ship.mjs';\n${body}`;

const project = installConsumer(
  {
    'ship.mjs': TOOL,
    'cli.mjs': withTool(`await ship.run(({ value, args }) => ${PRINT});`),
    'commander.mjs': withTool(`import { program } from 'commander';
      program.option('-r, --region <name>').option('--env <name>').option('--quiet').option('--tags <tag...>');
      program.option('--build-minify').option('--no-build-minify').option('--api-retry-attempts <count>');
      const { value, args } = await ship.load({ flags: program.parse().opts() });
      ${PRINT};`),
    'yargs.mjs': withTool(`import yargs from 'yargs';
      const { value, args } = await ship.load({ flags: yargs(process.argv.slice(2)).alias('r', 'region').parse() });
      ${PRINT};`),
    'site/.git/': {},
    'site/.env': `SHIP_API_TOKEN=${TOKEN}\n`,
  },
  'zod@4',
  'commander@14',
  'yargs@17',
);

const start = (script, line) =>
  spawnSync('node', [project.at(script), ...line.split(' ').filter(Boolean)], {
    cwd: project.at('site'),
    encoding: 'utf8',
  });
const ship = (line) => start('cli.mjs', line);
const settingsFor = (line, script = 'cli.mjs') => JSON.parse(start(script, line).stdout).value;
const settings = JSON.parse(ship('config docs --json').stdout);

test.before.each(() => project.write({ 'site/ship.config.yaml': NEW_CONFIG }));

test('flags lie over the config, its environments and the variables', () => {
  const { stdout, stderr } = ship(
    'a -nr asia --env live --api-retry-attempts 5 --no-build-minify --build-targets web,edge --build-out-dir out ' +
      '--build.define.NODE_ENV=production --scale-max 9 --scale-utc-offset -5 --server-health-check-path /up -- -b',
  );
  const { value, args } = JSON.parse(stdout);
  assert.deepEqual([args, stderr], [['a', '-b'], '']);
  assert.deepEqual(value, {
    site: 'pier',
    region: 'asia',
    dryRun: true,
    tags: [],
    api: { url: 'https://api.example.com', token: TOKEN, timeoutMs: 30_000, retry: { attempts: 5, backoff: 1.5 } },
    build: {
      outDir: project.at('site/out'),
      minify: false,
      sourcemap: false,
      targets: ['web', 'edge'],
      define: { NODE_ENV: 'production' },
    },
    server: { host: '0.0.0.0', port: 8080, healthCheck: { path: '/up', intervalS: 10 } },
    scale: { min: 3, max: 9, utcOffset: -5 },
    cache: { dir: '.cdn', maxAgeS: 60 },
    log: { level: 'info' },
  });
  assert.equal(settingsFor('--env staging').log.level, 'debug');
});

test('a wrong call is exit code 2, and repeats no secret', () => {
  for (const [line, message] of [
    [`--api-tokn ${TOKEN}`, /Did you mean --api-token\?/],
    ['--api-token Zq81k', /^--api-token {2}api\.token: Too small/],
    ['--scale-min many', /--scale-min: scale\.min must be an integer/],
  ]) {
    const { status, stderr } = ship(line);
    assert.equal(status, 2);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /Zq81k/);
  }
});

test('the help, the reference and the example .env have every setting', () => {
  assert.equal(settings.length, 24);
  const [help, reference, example] = ['--help', 'config docs', 'config docs --format env'].map(
    (line) => ship(line).stdout,
  );
  for (const { key, flag, variable } of settings) {
    assert.ok(help.includes(flag) && help.includes(variable), key);
    assert.match(reference, new RegExp(`^\\| \`${key}\` .*\`${flag}\` \\| \`${variable}\``, 'm'));
    assert.match(example, new RegExp(`^# ${variable}=`, 'm'));
  }
  assert.ok(help.split('\n').every((line) => line.length <= 80));
  assert.match(reference, /From the &lt;Account&gt; page/);
  assert.doesNotMatch(help + reference + example, /Zq81k/);
});

test('migrate gives the old keys their new names, and each environment the same settings', () => {
  project.write({ 'site/ship.config.yaml': OLD_CONFIG });
  const values = () => ['', '--env staging', '--env live'].map((line) => settingsFor(line));
  const before = values();
  assert.match(ship('').stderr, /"listen" .* is deprecated/);
  assert.match(ship('config migrate --dry-run').stdout, /^-listen: 8080$/m);
  assert.equal(project.read('site/ship.config.yaml'), OLD_CONFIG);

  assert.equal(ship('config migrate').status, 0);
  assert.equal(project.read('site/ship.config.yaml'), NEW_CONFIG);
  assert.deepEqual(values(), before);
  assert.equal(ship('config check').stderr, 'ship.config.yaml is valid.\n');
});

test('commander and yargs give the same settings as run', () => {
  const line = '-r asia --env live --no-build-minify --api-retry-attempts 5 --tags a --tags 2';
  for (const script of ['commander.mjs', 'yargs.mjs']) {
    assert.deepEqual(settingsFor(`--quiet ${line}`, script), settingsFor(line));
    assert.deepEqual(settingsFor('', script), settingsFor(''));
  }
});

test.run();
