// The options with which a tool keeps its own file names, modules and blocks.
import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';
import { watchScenarios } from './watching.js';

const watching = watchScenarios(test);
const scenario = scenarios(test, { modes: ['async'], ownProcess: true });

watching(
  'each of searchPlaces takes over from those after it, and gives way again',
  { 'package.json': {}, 'last.json': { a: 1 }, 'donut.config.json': { a: 'no search place' } },
  async (t) => {
    t.write({ '.vscode/donut.json': { a: 2 } });
    await t.settled(2);
    t.write({ 'package.json': { donut: { a: 3 } } });
    await t.settled(3);
    t.write({ 'package.json': {} });
    t.remove('.vscode/donut.json');
    await t.settled(1);
  },
  { searchPlaces: ['package.json', '.vscode/donut.json', 'last.json'] },
);

watching(
  'a module of moduleKeys is followed as it is installed, moved and hidden by a nearer one',
  { 'p/donut.config.json': { a: './own.js' }, 'p/own.js': '' },
  async (t) => {
    t.remove('p/own.js');
    await t.until(() => t.errors.length === 1);
    t.write({ 'p/donut.config.json': { a: 'glaze' } });
    await t.until(() => t.errors.at(-1).message.includes('glaze'));
    t.write({ 'node_modules/glaze/index.js': '', 'node_modules/glaze/next.js': '' });
    await t.settled(t.at('node_modules/glaze/index.js'));
    t.write({ 'node_modules/glaze/package.json': { exports: './next.js' } });
    await t.settled(t.at('node_modules/glaze/next.js'));
    t.write({ 'p/node_modules/glaze/index.js': '' });
    await t.settled(t.at('p/node_modules/glaze/index.js'));
  },
  { cwd: 'p', moduleKeys: ['a'] },
);

const extraFiles = { below: ['package.json'], above: ['local/donut'] };

watching(
  'extraFiles are followed before they exist, with any extension, and so are their presets',
  { 'donut.config.json': {} },
  async (t) => {
    t.write({ 'package.json': { donut: { a: 1 } } });
    await t.settled(1);
    t.write({ 'local/donut.cjs': 'exports.extends = "./preset.json"', 'local/preset.json': { a: 2 } });
    await t.settled(2);
    t.write({ 'local/preset.json': { a: 3 } });
    await t.settled(3);
    t.remove('local/donut.cjs');
    await t.settled(1);
  },
  { extraFiles },
);

watching(
  'extraFiles start at cwd while there is no config, and then beside it',
  { 'p/': {}, 'local/donut.json': { a: 2 } },
  async (t) => {
    t.write({ 'p/local/donut.json': { a: 1 } });
    await t.settled(1);
    t.write({ 'donut.config.json': {} });
    await t.settled(2);
  },
  { cwd: 'p', extraFiles, mustExist: false },
);

watching(
  'a preset in overrides is followed',
  { 'donut.config.json': {}, 'flag.json': { a: 1 } },
  async (t) => {
    t.write({ 'flag.json': { a: 2 } });
    await t.settled(2);
  },
  { overrides: { extends: './flag.json' } },
);

scenario(
  "a tool's blocks are followed for one file: their globs, their presets, and a config nearer to that file",
  { 'donut.config.json': { a: 1, overrides: [{ files: '*.css', a: 0 }] }, 'scss.json': { b: 1 }, 'src/': {} },
  async (t) => {
    const tool = t.use('tool').defineTool('donut', { blocks: true });
    const watcher = await tool.watch({ cwd: t.at(), forFile: 'src/a.scss' });
    const steps = [
      [{ 'donut.config.json': { a: 1, overrides: [{ files: '*.scss', extends: './scss.json', a: 2 }] } }, '2 1'],
      [{ 'scss.json': { b: 2 } }, '2 2'],
      [{ 'src/donut.config.json': { b: 3, overrides: [{ files: './a.scss', a: 3 }] } }, '3 3'],
    ];
    t.assert.deepEqual(watcher.config.value, { a: 1 });
    for (const [files, expected] of steps) {
      t.write(files);
      await t.until(() => `${watcher.config.value.a} ${watcher.config.value.b}` === expected);
    }
    await watcher.close();
  },
);

test.run();
