// The ports in ../ports, against Prettier and stylelint themselves, on generated projects.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { run } from '@proloader/devkit';
import fc from 'fast-check';
import { test } from 'uvu';
import { installConsumer } from './consumer.js';
import { PRETTIER_SOURCES, prettierLayout, SHARED_PRETTIER_CONFIG } from './prettier-layouts.js';
import { STYLELINT_SOURCES, stylelintLayout } from './stylelint-layouts.js';

const read = (name) => fs.readFileSync(new URL(name, import.meta.url), 'utf8');
const PORTS = { 'prettier.mjs': read('../ports/prettier.mjs'), 'stylelint.mjs': read('../ports/stylelint.mjs') };

const project = installConsumer(
  { ...PORTS, 'repeated-presets.mjs': read('repeated-presets.mjs') },
  'prettier@3.10.3',
  'stylelint@17.16.0',
  'stylelint-config-standard@40.0.0',
  'stylelint-config-standard-scss@17.0.0',
  'stylelint-config-standard-vue@1.0.0',
  'postcss-html@1.8.1',
  'picomatch@4',
  'import-meta-resolve@4',
);
project.write(SHARED_PRETTIER_CONFIG);

/** Writes the layouts, and returns `{ file, answer }` for each source in each. */
function ask(name, layouts, sources, imports, answer) {
  const files = layouts.flatMap((layout, index) => {
    for (const [file, content] of Object.entries(layout)) project.write({ [`${name}/${index}/${file}`]: content });
    for (const source of sources) project.write({ [`${name}/${index}/${source}`]: '' });
    return sources.map((source) => project.at(`${name}/${index}/${source}`));
  });
  project.write({
    'files.json': files,
    'ask.mjs': `import fs from 'node:fs'; import { resolveConfig } from './${name}.mjs'; ${imports}
      const answers = [];
      for (const file of JSON.parse(fs.readFileSync('files.json'))) answers.push({ file, ours: await resolveConfig(file), ${answer} });
      console.log(JSON.stringify(answers, (_, value) => (value instanceof RegExp || typeof value === 'function' ? String(value) : value)));`,
  });
  return JSON.parse(run(project.at(), ['node', 'ask.mjs']).stdout);
}

const countDistinct = (answers) => new Set(answers.map(({ theirs }) => JSON.stringify(theirs))).size;

test('each port has at most 25 lines', () => {
  for (const [name, text] of Object.entries(PORTS)) assert.ok(text.trimEnd().split('\n').length <= 25, name);
});

test('the port of Prettier gives what resolveConfig gives', () => {
  const layouts = fc.sample(prettierLayout, { seed: 22, numRuns: 150 });
  const theirs = 'theirs: await prettier.resolveConfig(file, { editorconfig: false })';
  const answers = ask('prettier', layouts, PRETTIER_SOURCES, "import prettier from 'prettier';", theirs);
  for (const { file, ours, theirs } of answers) assert.deepEqual({ file, options: ours }, { file, options: theirs });
  assert.ok(countDistinct(answers) > 100);
});

test("the port of stylelint gives its rules and plugins, but for a preset's second application", () => {
  const layouts = fc.sample(stylelintLayout, { seed: 22, numRuns: 60 });
  const imports = "import stylelint from 'stylelint'; import { repeatedRules } from './repeated-presets.mjs';";
  const theirs = `theirs: (({ rules, plugins = [] }) => ({ rules, plugins }))(await stylelint.resolveConfig(file)),
    repeated: await repeatedRules(file)`;
  const answers = ask('stylelint', layouts, STYLELINT_SOURCES, imports, theirs);
  for (const { file, ours, theirs, repeated } of answers) {
    const isReapplied = (name) =>
      repeated.some((rules) => JSON.stringify(rules[name]) === JSON.stringify(theirs.rules[name]));
    const comparable = ({ rules, plugins }) => ({
      file,
      // stylelint can list a plugin twice, in an order that has no effect.
      plugins: new Set(plugins),
      rules: Object.fromEntries(Object.entries(rules).map(([name, rule]) => [name, isReapplied(name) || rule])),
    });
    assert.deepEqual(comparable(ours), comparable(theirs));
  }
  assert.ok(countDistinct(answers) > 60);
  assert.ok(answers.filter(({ repeated }) => repeated.length === 0).length > answers.length / 4);
});

test.run();
