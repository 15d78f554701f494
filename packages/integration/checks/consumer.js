// A tool that depends on our packages, and a project with a config in each format for it to load.
import assert from 'node:assert/strict';
import { createProject, npmInstall, publishedPackages, run, tarballIn } from '@proloader/devkit';

export const tarball = (name) => tarballIn(process.env.PROLOADER_TARBALLS, name);

export const allNames = publishedPackages().map(({ name }) => name);

export const CONFIGS = {
  'formats/package.json': { type: 'module', donut: { extends: './base.json', key: 1 } },
  'formats/base.json': '{ "list": ["base"], /* why */ }',
  'formats/a.mjs': 'export default { mjs: await 1 }',
  'formats/b.cjs': 'module.exports = { cjs: require("./one.cjs") }',
  'formats/one.cjs': 'module.exports = 1',
  'formats/c.yaml': 'yaml: 1',
  'formats/d.toml': 'toml = 1',
  'formats/e.ts':
    'import { One } from "~/one"; import { sep } from "node:path"; export default { ts: One.Value * sep.length }',
  'formats/tsconfig.json': { compilerOptions: { paths: { '~/*': ['./lib/*'] } } },
  'formats/lib/one.ts': 'export enum One { Value = 1 }',
  'formats/f.js': 'export default { js: 1 }',
  'formats/.donutrc': 'extends: [./package.json, ./a, ./b, ./c, ./d, ./e, ./f]\nlist: [rc]',
};

export const EXPECTED = { list: ['base', 'rc'], key: 1, mjs: 1, cjs: 1, yaml: 1, toml: 1, ts: 1, js: 1 };

/** Source that declares `load` and `options`, as an ES module or as CommonJS. */
export function toolSource(system, scope = '@proloader') {
  const formats = ['json', 'yaml', 'toml', 'rc', 'typescript'];
  const take = (name, from) =>
    system === 'esm' ? `import ${name} from '${scope}/${from}';` : `const ${name} = require('${scope}/${from}');`;
  const imports = [take('load', 'core'), ...formats.map((name) => take(name, `plugin-${name}`))];
  return `${imports.join('\n')}\nconst options = { cwd: 'formats', plugins: [${formats}] };\n`;
}

export const PRINT_VALUE = "load('donut', options).then(({ value }) => console.log(JSON.stringify(value)));";

export function createConsumer(files = {}) {
  const tools = { 'tool.mjs': toolSource('esm') + PRINT_VALUE, 'tool.cjs': toolSource('cjs') + PRINT_VALUE };
  return createProject({ 'package.json': { private: true }, ...CONFIGS, ...tools, ...files });
}

/** A consumer with all our tarballs, and `more`, installed by npm. */
export function installConsumer(files, ...more) {
  const project = createConsumer(files);
  npmInstall(project.at(), ...allNames.map(tarball), ...more);
  return project;
}

export function assertPrints(project, command, expected = EXPECTED, env = {}) {
  const { stdout, stderr } = run(project.at(), command, env);
  assert.deepEqual([JSON.parse(stdout), stderr], [expected, '']);
}
