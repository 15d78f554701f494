import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createProject, fixture, needs, repositoryRoot, run, stripTypes } from '@proloader/devkit';
import Ajv from 'ajv';
import { test } from 'uvu';

const toolPackage = fileURLToPath(new URL('..', import.meta.url));

/** The example's shop, with the tool and the preset installed. */
function openShop() {
  needs('symlinks');
  const project = createProject({ '.git/': {}, 'node_modules/@proloader/': {} });
  const copy = (from, to) => fs.cpSync(fixture(`example-tool/${from}`), project.at(to), { recursive: true });
  copy('shop', '.');
  copy('preset', 'node_modules/donut-preset-classic');
  for (const entry of ['src', 'package.json']) copy(entry, `node_modules/donut/${entry}`);
  for (const name of fs.readdirSync(fixture('example-tool/src'))) {
    const built = stripTypes(project.read(`node_modules/donut/src/${name}`));
    project.write({ [`node_modules/donut/dist/${name.replace(/\.ts$/, '.js')}`]: built });
  }
  fs.symlinkSync(toolPackage, project.at('node_modules/@proloader/tool'), 'junction');
  fs.symlinkSync(
    fs.realpathSync(path.join(toolPackage, 'node_modules/zod')),
    project.at('node_modules/zod'),
    'junction',
  );
  const call = (start, args, env) =>
    start(process.execPath, ['node_modules/donut/dist/cli.js', ...args], {
      cwd: project.at(),
      env: { ...process.env, ...env },
      encoding: 'utf8',
      timeout: 60_000,
    });
  return { ...project, donut: (args, env) => call(spawnSync, args, env), start: (args) => call(spawn, args) };
}

test("the menu comes from the config, its preset, and the preset's own template", () => {
  const { stdout, stderr } = openShop().donut([]);
  assert.deepEqual(
    [stdout, stderr],
    [`Corner Donuts\n${'-'.repeat(24)}\nGlazed\nJam\nMaple\nFresh every morning.\n`, ''],
  );
});

test('flags, variables and a .env file change the menu', () => {
  const { donut, write } = openShop();
  write({ '.env': 'DONUT_WIFI_PASSWORD=sprinkles\nDONUT_PAGE_WIDTH=12\n' });
  const { stdout } = donut(['--shop=Pier', '--env=winter'], { DONUT_SHOP: 'Lost', DONUT_PAGE_WIDTH: '10' });
  assert.match(stdout, /^Pier\n-{10}\n.*Maple\nCinnamon\nWi-Fi: sprinkles\n/s);
  assert.match(donut(['config', 'explain', 'wifiPassword']).stdout, /'\[hidden\]' +DONUT_WIFI_PASSWORD \(\.env:1\)/);
});

test('a mistake is exit 1, with its line', () => {
  const { donut, write, read } = openShop();
  write({ 'donut.config.ts': read('donut.config.ts').replace('shop:', 'shpo:') });
  const { status, stderr } = donut([]);
  assert.equal(status, 1);
  assert.match(stderr, /^donut\.config\.ts:5:3 {2}shpo is not a setting\. Did you mean "shop"\?\n/);
  assert.match(donut(['--config=prdo.ts']).stderr, /prdo\.ts/);
  assert.match(donut(['--shpo=a']).stderr, /^Unknown flag --shpo\. Did you mean --shop\?\n/);
});

test('the subcommand edits the TypeScript config, and its JSON Schema takes what it prints', () => {
  const { donut, read } = openShop();
  const before = read('donut.config.ts');
  assert.equal(donut(['config', 'set', 'page.width', '5']).status, 1);
  assert.equal(donut(['config', 'set', 'shop', 'Pier']).status, 0);
  assert.equal(read('donut.config.ts'), before.replace('Corner Donuts', 'Pier'));
  const [schema, value] = ['schema', 'print'].map((name) => JSON.parse(donut(['config', name, '--json']).stdout));
  assert.ok(new Ajv().validate(schema, value));
});

test('--watch prints the menu again after an edit', async () => {
  const { start, write, read } = openShop();
  const child = start(['--watch']);
  const closed = new Promise((resolve) => child.on('close', resolve));
  const menus = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  try {
    assert.match((await menus.next()).value, /^Corner Donuts\n/);
    write({ 'donut.config.ts': read('donut.config.ts').replace('Corner', 'Pier') });
    assert.match((await menus.next()).value, /^Pier Donuts\n/);
  } finally {
    child.kill();
    await menus.return();
    await closed;
  }
});

test('the tool and its config pass the type checker', () => {
  const { at, write } = openShop();
  const files = ['donut.config.ts', 'node_modules/donut/src/cli.ts'];
  const compilerOptions = {
    isolatedDeclarations: false,
    typeRoots: [path.join(repositoryRoot, 'node_modules/@types')],
  };
  write({ 'tsconfig.json': { extends: path.join(repositoryRoot, 'tsconfig.base.json'), compilerOptions, files } });
  assert.equal(run(at(), [process.execPath, path.join(repositoryRoot, 'node_modules/typescript/bin/tsc')]).stdout, '');
});

test.run();
