// Tools that load a config in every format, edit it and load it again.
import assert from 'node:assert/strict';
import { createProject, run } from '@proloader/devkit';

/** In each, `port` is 1 and the word "why" is a comment. */
const CONFIGS = {
  'donut.config.json': '{ "port": 1, /* why */ }',
  'donut.config.jsonc': '// why\n{ "port": 1 }',
  'donut.config.json5': '{ port: 1 } // why',
  'donut.config.yaml': 'port: 1 # why\n',
  'donut.config.toml': 'port = 1 # why\n',
  '.donutrc': 'port: 1 # why\n',
  'donut.config.js': 'export default { port: 1 } // why',
  'donut.config.cjs': 'require("./lib/empty.cjs"); module.exports = { port: 1 } // why',
  'donut.config.cts': 'export = { port: 1 as number } // why',
  // `paths` needs get-tsconfig, and a decorator needs a helper from @oxc-project/runtime.
  'donut.config.ts': 'import { Port } from "~/port"; export default { port: Port.first } // why',
};

/** Each is explained by code that loads on first use. The mistake is on line 2. */
const BROKEN = {
  'broken.json': '{\n"port": }',
  'broken.yaml': 'port: 1\nname: @acme/x\n',
  'broken.toml': 'port = 1\nname = acme\n',
  'broken.ts': 'export default {\n  port: ) }',
};

const OTHER_FILES = {
  'package.json': { type: 'module' },
  'tsconfig.json': { compilerOptions: { paths: { '~/*': ['./lib/*'] }, experimentalDecorators: true } },
  'lib/empty.cjs': '',
  'lib/port.ts': 'const keep = (value: any) => value; @keep export class Port { static first = 1 }',
  // To reload an import, core needs its module hook, which must come along too.
  'imports.mjs': 'import port from "./lib/port.mjs"; export default { port }',
  'lib/port.mjs': 'export default 1',
  '.env': 'DONUT_FLAVOR=plain',
  'app/donut.config.json': '{ "port": 3 }',
  'app/src/deep/': '',
};

const BODY = `
const attempt = (work) => work.catch((error) => (error.name === 'ProloadError' ? error.code : error.stack));
const portIn = (filePath) => attempt(loadFile(filePath).then(({ value }) => value.port));
async function main() {
  const seen = {};
  for (const filePath of ${JSON.stringify(Object.keys(CONFIGS))}) {
    const before = await portIn(filePath);
    const edited = updateFile(filePath, [{ op: 'set', path: ['port'], value: 2 }]);
    seen[filePath] = [before, await attempt(edited.then(({ changed }) => changed)), await portIn(filePath)];
  }
  for (const filePath of ${JSON.stringify(Object.keys(BROKEN))}) {
    seen[filePath] = await loadFile(filePath).catch(({ code, line }) => [code, line]);
  }
  seen.imports = [await portIn('imports.mjs')];
  process.getBuiltinModule('node:fs').writeFileSync('lib/port.mjs', 'export default 2');
  seen.imports.push(await portIn('imports.mjs'));
  seen.flavor = (await loadFile('donut.config.json')).value.flavor;
  seen.searched = (await search('app/src/deep')).value.port;
  console.log(JSON.stringify(seen));
}`;

const FORMATS = ['json', 'yaml', 'toml', 'rc', 'typescript'];

const ON_CORE = {
  imports: [['load', 'core'], ['{ update }', 'edit'], ...[...FORMATS, 'env'].map((name) => [name, `plugin-${name}`])],
  body: `const plugins = [${FORMATS}, env({ files: ['.env'] })];
    const loadFile = (filePath) => load('donut', { filePath, plugins });
    const search = (cwd) => load('donut', { cwd, plugins });
    const updateFile = (filePath, edits) => update('donut', edits, { filePath, plugins });
    ${BODY}
    main();`,
};

const ON_TOOL = {
  imports: [['{ defineTool }', 'tool']],
  body: `const donut = defineTool('donut', { variables: { files: ['.env'] } });
    const loadFile = (filePath) => donut.load({ filePath });
    const search = (cwd) => donut.load({ cwd });
    const updateFile = (filePath, edits) => donut.update(edits, { filePath });
    ${BODY}
    if (process.argv[2]) donut.run(({ value }) => console.log(value.port), { defaults: { port: 0 } });
    else main();`,
};

const asModule = ({ imports, body }) =>
  imports.map(([binding, name]) => `import ${binding} from '@proloader/${name}';\n`).join('') + body;
const asCommonJs = ({ imports, body }) =>
  imports.map(([binding, name]) => `const ${binding} = require('@proloader/${name}');\n`).join('') + body;

export const TOOL_SOURCES = {
  'on-core.mjs': asModule(ON_CORE),
  'on-core.cjs': asCommonJs(ON_CORE),
  'on-tool.mjs': asModule(ON_TOOL),
  'on-tool.cjs': asCommonJs(ON_TOOL),
};

/** Runs a tool in a new project that has no packages installed, and returns what it saw. */
export function runTool(command) {
  const project = createProject({ ...CONFIGS, ...BROKEN, ...OTHER_FILES });
  const { stdout, stderr } = run(project.at(), command);
  assert.equal(stderr, '');
  for (const name of Object.keys(CONFIGS)) assert.match(project.read(name), /why/, name);
  return JSON.parse(stdout);
}

export const ALL_WELL = {
  ...Object.fromEntries(Object.keys(CONFIGS).map((name) => [name, [1, true, 2]])),
  ...Object.fromEntries(Object.keys(BROKEN).map((name) => [name, ['ERR_PROLOAD_PARSE', 2]])),
  imports: [1, 2],
  flavor: 'plain',
  searched: 3,
};

/** `command` starts a build of the source `entry`. */
export function assertWorks(entry, command) {
  assert.deepEqual(runTool(command), ALL_WELL);
  if (!entry.startsWith('on-tool')) return;
  const project = createProject({ 'donut.config.yaml': '# why\nport: 1\n' });
  run(project.at(), [...command, 'config', 'set', 'port', '2']);
  assert.equal(project.read('donut.config.yaml'), '# why\nport: 2\n');
  assert.match(run(project.at(), [...command, 'config', 'explain', 'port']).stdout, /donut\.config\.yaml:2/);
  assert.equal(run(project.at(), [...command, '--port', '3']).stdout, '3\n');
  assert.match(run(project.at(), [...command, '--help']).stdout, /--port <number>/);
}
