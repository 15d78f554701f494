import { scenarios, utf16le } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });
const config = (source) => ({ 'donut.config.ts': source });
const tsconfig = (compilerOptions) => ({ 'tsconfig.json': { compilerOptions } });

for (const type of ['module', 'commonjs', undefined]) {
  scenario(
    `every extension and module style loads in a package of type ${type}`,
    { 'package.json': { type } },
    async (t) => {
      const sources = [
        'export default { a: 1 as number } satisfies object',
        'import path = require("path"); export = { a: path.sep.length }',
        'import { sep } from "node:path"; module.exports = { a: sep.length }',
        'exports.a = Number(__filename.startsWith(__dirname))',
      ];
      for (const filePath of ['c.ts', 'c.tsx', 'c.mts', 'c.cts']) {
        for (const source of sources) {
          t.write({ [filePath]: source });
          t.assert.deepEqual(await t.value({ filePath }), { a: 1 });
        }
      }
    },
  );
}

const forms = {
  'enums and parameter properties': config(
    'const enum E { A = 1 } class C { constructor(public a: E) {} } export default { a: new C(E.A).a }',
  ),
  'namespaces that merge': config(
    'namespace N { export const x = 2; export let y = 1 } namespace N { export namespace M { export const z = N.x - N.y } } import z = N.M.z; export default { a: z }',
  ),
  'names that CommonJS also has': config(
    'const require = 1, __dirname = 0; let module = require + __dirname; export default { a: module }',
  ),
  'a hashbang, and UTF-16': config(utf16le('#!/usr/bin/env node\r\nexport default { a: <number>1 }')),
  'await inside a function alone': config(
    'async function f() { await 1 } export default { a: f.name.length, await: undefined }["a"] ? { a: 1 } : {}',
  ),
  'using declarations': config('let a = 0; { using x = { [Symbol.dispose]() { a++ } } } export default { a }'),
  'legacy decorators': {
    ...tsconfig({ experimentalDecorators: true }),
    ...config('const mark = (c: any) => { c.a = 1 }; @mark class C { static a: number } export default { a: C.a }'),
  },
  'class fields that are assigned': {
    ...tsconfig({ useDefineForClassFields: false }),
    ...config('class A { a = 1 } class B extends A { a!: number } export default { a: new B().a }'),
  },
  'JSX with a factory': {
    ...tsconfig({ jsx: 'react', jsxFactory: 'h' }),
    'h.ts': 'export const h = (_: string, props: object) => props',
    'donut.config.tsx': 'import { h } from "./h"; export default <p a={1} />',
  },
  'JSX with a runtime': {
    ...tsconfig({ jsx: 'react-jsx', jsxImportSource: 'ui' }),
    'node_modules/ui/jsx-runtime.js': 'exports.jsx = (_, props) => props',
    'donut.config.tsx': 'export default <p a={1} />',
  },
};
for (const [name, files] of Object.entries(forms)) {
  scenario(`${name} load`, files, async (t) => t.assert.deepEqual(await t.value(), { a: 1 }));
}

const counter = `namespace A.N {
  export let count: number = 1, late: string;
  export let unset: number;
  export function bump() { count++; late = 'é'; return unset }
}
A.N.count += 10;
A.N.unset = 5;
export default { unset: A.N.bump(), count: A.N.count, late: A.N.late, keys: Object.keys(A.N) }`;
scenario('the variables of a namespace are live, from inside and outside', config(counter), async (t) => {
  t.assert.deepEqual(await t.value(), { unset: 5, count: 12, late: 'é', keys: ['count', 'late', 'unset', 'bump'] });
});

const tricky = `
const half = 8 / 2 / 2, pattern = /[/\`]\\/ \\/*"/g;
function early() {
  return (
    half
  ) as number;
}
const arrow = (
  x: number
) => x;
export default {
  text: \`one // two
  /* three */ \${
    \`\${half}
\`} await __vite_ssr_import__(\`,
  source: pattern.source, early: early(), arrow: arrow(1),
};`;
scenario('templates, regular expressions and line breaks keep their meaning', config(tricky), async (t) => {
  t.assert.deepEqual(await t.value(), {
    text: 'one // two\n  /* three */ 2\n await __vite_ssr_import__(',
    source: '[/`]\\/ \\/*"',
    early: 2,
    arrow: 1,
  });
});

scenario(
  'top-level await loads, and loadSync names the file that has it',
  {
    ...config('export { default } from "./slow"'),
    'slow.ts': 'export default { a: await (Promise.resolve(1) as Promise<number>) }',
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1 });
    await t.fails(() => t.core.loadSync('donut', t.options), 'ASYNC', /slow\.ts, which uses top-level await/);
  },
  { modes: ['async'] },
);

scenario('a file of types alone has no default export', config('export interface A {}'), (t) =>
  t.fails(t.load, 'NOT_FOUND', /no default export/),
);

test.run();
