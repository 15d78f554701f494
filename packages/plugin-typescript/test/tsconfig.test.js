import { scenarios, utf16le } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });
const importing = (specifier) => ({ 'donut.config.ts': `import a from "${specifier}"; export default { a }` });
const one = 'export default 1 as number';
const alias = { paths: { '@/*': ['./src/*'] } };
const solution = { files: [], references: [{ path: './app' }, { path: './tsconfig.node.json' }] };

const projects = {
  'the reference that includes the file': {
    ...importing('@/x'),
    'tsconfig.json': solution,
    'app/tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
    'app/x.ts': 'export default 0',
    'tsconfig.node.json': { compilerOptions: alias, include: ['*.config.*'] },
    'src/x.ts': one,
  },
  "the importer's tsconfig, for a file that none includes": {
    ...importing('./src/y'),
    'tsconfig.json': solution,
    'tsconfig.node.json': { compilerOptions: alias, files: ['donut.config.ts'] },
    'src/y.ts': 'export { default } from "@/x"',
    'src/x.ts': one,
  },
  'references that form a cycle': {
    ...importing('@/x'),
    'tsconfig.json': solution,
    'tsconfig.node.json': { compilerOptions: alias, references: [{ path: '.' }] },
    'src/x.ts': one,
  },
  'the paths, but not the module, of a tsconfig that leaves the file out': {
    ...importing('@/x.cjs'),
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { ...alias, module: 'NodeNext' }, exclude: ['*.config.ts'] },
    'src/x.cjs': 'exports.__esModule = true; exports.default = 1',
  },
  'a base in a package, with its paths from the extending file': {
    ...importing('@/x'),
    'tsconfig.json': '\uFEFF// why\r\n{ "extends": ["./empty", "@acme/ts"], }',
    'empty.json': '',
    'node_modules/@acme/ts/tsconfig.json': { compilerOptions: { paths: { '@/*': ['${configDir}/src/*'] } } },
    'node_modules/@acme/ts/package.json': {},
    'src/x.ts': one,
  },
  'a tsconfig in UTF-16, with a null and a target that lacks its ./': {
    ...importing('@/x'),
    'tsconfig.json': utf16le('{ "compilerOptions": { "baseUrl": null, "paths": { "@/*": ["src/*"] } } }'),
    'src/x.ts': one,
  },
  'a package, over data of its name under baseUrl': {
    ...importing('glaze'),
    'tsconfig.json': { compilerOptions: { baseUrl: '.' } },
    'glaze.json': {},
    'node_modules/glaze/index.js': 'module.exports = 1',
  },
  'a package, over an alias for its types': {
    ...importing('glaze'),
    'tsconfig.json': { compilerOptions: { paths: { glaze: ['./glaze.d.ts'] } } },
    'glaze.d.ts': 'export default 0',
    'node_modules/glaze/index.js': 'module.exports = 1',
  },
};
for (const [name, files] of Object.entries(projects)) {
  scenario(`an import follows ${name}`, files, async (t) => t.assert.deepEqual(await t.value(), { a: 1 }), {
    modes: ['sync'],
  });
}

// This rests on the keys of get-tsconfig's cache.
scenario(
  'each tsconfig that is read or sought is observed',
  { ...importing('node:os'), 'tsconfig.json': { extends: './a' }, 'a.json': { extends: './missing' } },
  async (t) => {
    const observed = [];
    await t.load({ observe: (path) => observed.push(path) });
    for (const name of ['tsconfig.json', 'a.json', 'missing.json']) t.assert.ok(observed.includes(t.at(name)), name);
  },
);

test.run();
