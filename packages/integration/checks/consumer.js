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
  'formats/.env': 'DONUT_JS=2',
  'formats/.donutrc': 'extends: [./package.json, ./a, ./b, ./c, ./d, ./e, ./f]\nlist: [rc]',
};

export const EXPECTED = { list: ['base', 'rc'], key: 1, mjs: 1, cjs: 1, yaml: 1, toml: 1, ts: 1, js: 1 };

const importer = (system, scope) => (name, from) =>
  system === 'esm' ? `import ${name} from '${scope}/${from}';` : `const ${name} = require('${scope}/${from}');`;

/** Source that declares `load` and `options`, as an ES module or as CommonJS. */
export function toolSource(system, scope = '@proloader') {
  const formats = ['json', 'yaml', 'toml', 'rc', 'typescript'];
  const take = importer(system, scope);
  const imports = [take('load', 'core'), ...formats.map((name) => take(name, `plugin-${name}`))];
  return `${imports.join('\n')}\nconst options = { cwd: 'formats', plugins: [${formats}] };\n`;
}

export const PRINT_VALUE = "load('donut', options).then(({ value }) => console.log(JSON.stringify(value)));";

/** Source that declares `useExtras()`, which loads through plugin-env, tool and the stand-in for cosmiconfig. */
export function extrasSource(system, scope = '@proloader') {
  const take = importer(system, scope);
  const imports = [
    take('core', 'core'),
    take('env', 'plugin-env'),
    take('{ defineTool }', 'tool'),
    take('{ cosmiconfig }', 'cosmiconfig'),
  ];
  return `${imports.join('\n')}
    async function useExtras() {
      const variables = { files: ['.env'] };
      const explorer = cosmiconfig('donut');
      const configs = [];
      for (const name of ['a.mjs', 'b.cjs', 'c.yaml', 'e.ts']) configs.push((await explorer.load('formats/' + name)).config);
      return {
        env: (await core('donut', { cwd: 'formats', filePath: 'f.js', plugins: [env(variables)] })).value,
        tool: (await defineTool('donut', { variables }).load({ cwd: 'formats' })).value,
        cosmiconfig: Object.assign({}, ...configs),
      };
    }
  `;
}

export const EXPECTED_EXTRAS = {
  env: { js: 2 },
  tool: { ...EXPECTED, js: 2 },
  cosmiconfig: { mjs: 1, cjs: 1, yaml: 1, ts: 1 },
};

const PRINT_EXTRAS = 'useExtras().then((values) => console.log(JSON.stringify(values)));';

/** The programs that print `EXPECTED` and `EXPECTED_EXTRAS`, in both module systems. */
export const programs = (scope) => ({
  'tool.mjs': toolSource('esm', scope) + PRINT_VALUE,
  'tool.cjs': toolSource('cjs', scope) + PRINT_VALUE,
  'extras.mjs': extrasSource('esm', scope) + PRINT_EXTRAS,
  'extras.cjs': extrasSource('cjs', scope) + PRINT_EXTRAS,
});

export function createConsumer(files = {}) {
  return createProject({ 'package.json': { private: true }, ...CONFIGS, ...programs(), ...files });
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

export function assertExtrasWork(project, runtime = ['node'], env = {}) {
  for (const program of ['extras.mjs', 'extras.cjs'])
    assertPrints(project, [...runtime, program], EXPECTED_EXTRAS, env);
}
