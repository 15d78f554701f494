import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['typescript'] });

scenario(
  'a syntax error has its file, line and column, counted in characters',
  { 'donut.config.ts': 'import "./x"', 'x.ts': 'type A = 1;\r\nconst é = { é: , }' },
  async (t) => {
    const error = await t.fails(t.load, 'PARSE', /x\.ts:2:16: Unexpected token/);
    t.assert.deepEqual([error.filePath, error.line, error.column], [t.at('x.ts'), 2, 16]);
  },
);

const refused = {
  'a repeated declaration': ['let a = 1;\nlet a = 2;', ':2:5: .*already been declared'],
  'a merge conflict': ['export default {\n<<<<<<< HEAD\n}', ':2:1: .*merge conflict'],
  'an import of a missing name': [
    'import { nope } from "./x";\nexport default { nope }',
    ':1:22: "./x" has no export named "nope"',
  ],
  'a standard decorator': ['const d = () => {};\n@d class C {}', ':2:1: only legacy decorators'],
  'an accessor': ['class C {\n  accessor a = 1 }', ':2:3: the "accessor" keyword.*\\nWrite a getter'],
  'a string as the variable of an export': ['const a = 1;\nexport { "a" }', ':2:10: A string literal'],
  'an export of an undeclared name': ['\nexport { nope }', ':2:10: "nope" is exported, but not declared'],
  'a second default export': ['export default 1;\nexport default 2', ':2:\\d+: .*default'],
  'an export inside a statement': ['\nif (1) export default 1', ':2:8: .*export'],
};
for (const [name, [source, message]] of Object.entries(refused)) {
  scenario(
    `${name} is a parse error`,
    { 'donut.config.ts': source, 'x.ts': 'export const a = 1' },
    (t) => t.fails(t.load, 'PARSE', new RegExp(message)),
    { modes: ['async'] },
  );
}

const helper = `import type { A } from './types';
interface Long {
  a: A;
}
export enum E { A, B }

export function fail(): never {
  const lines = \`one
two\`;
  return [lines]
    .map(String)
    .map(() => {
      throw new Error('mine');
    }) as never;
}
import 'node:fs';`;
scenario(
  'a stack shows source lines, during the load and long after it',
  {
    'x.ts': helper,
    'now.ts': 'import { fail } from "./x";\n\n\nfail();',
    'later.ts': 'export { fail as default } from "./x"',
    'after.ts': 'import { fail } from "./x"; export default { fail }',
  },
  async (t) => {
    await t.assert.rejects(t.load({ filePath: 'now.ts' }), {
      message: 'mine',
      stack: /x\.ts:13:13[\s\S]*x\.ts:12:6[\s\S]*now\.ts:4:/,
    });
    await t.assert.rejects(t.load({ filePath: 'later.ts' }), { stack: /x\.ts:13:13/ });
    t.assert.throws((await t.value({ filePath: 'after.ts' })).fail, { stack: /x\.ts:13:13/ });
  },
);

scenario(
  'a missing import names itself, its place, and a tsconfig that could not be read',
  { 'donut.config.ts': '\nimport "~/gone"', 'tsconfig.json': { extends: './nope' } },
  async (t) => {
    await t.assert.rejects(t.load, {
      code: 'ERR_MODULE_NOT_FOUND',
      message: /'~\/gone', imported from .*donut\.config\.ts:2:8\.\n.*tsconfig\.json could not be read/,
    });
  },
);

// Each @ becomes the number of its line.
const calls = `import d, { where, W } from './x';
import * as ns from './x';

where(@);
d(@);

ns.where(@);
const f = () => where(@);
f();
const o = {
  a:
    where(@),

  b: [1,
    where(@),
  ],
};
const g = () =>
  where(@);
g();
where(@,
  where(@),

  new W(@));
function h() {
  return (
    where(@)
  );
}
h();
const t = true
  ? where(@)
  : 0;
const u = true &&
  where(@);
enum E {
  A = where(@),
}
class K {
  x = where(@);
  constructor(
    public p = where(@),
    private q = 1,
  ) {
    where(@);
  }
}
new K();
namespace N {
  export const a = where(@);
}
export const z =
  where(@);
for (const i of [1])
  where(@);
\`a
\${where(@)}\`;
export default {
  k: where(@)
};
`
  .split('\n')
  .map((line, index) => line.replaceAll('@', index + 1))
  .join('\n');
const recorder = `export const where = (line: number) => globalThis.lines.push([line, Number(/config\\.ts:(\\d+)/.exec(new Error().stack)?.[1])]);
export default where;
export class W { constructor(line: number) { where(line) } }`;
scenario(
  'every kind of call stands on its own line of a stack',
  { 'donut.config.ts': calls, 'x.ts': recorder },
  async (t) => {
    globalThis.lines = [];
    await t.load();
    t.assert.equal(globalThis.lines.length, 22);
    for (const [line, inStack] of globalThis.lines) t.assert.equal(inStack, line);
  },
);

scenario(
  'a missing export is refused before any code runs',
  {
    'donut.config.ts': 'import "./first"; import base from "./base"; export default base',
    'first.ts': 'globalThis.ran = true',
    'base.ts': 'const base = {}',
  },
  async (t) => {
    await t.fails(t.load, 'PARSE', /"\.\/base" has no export named "default"/);
    t.assert.equal(globalThis.ran, undefined);
  },
);

scenario(
  'an import of a data file is refused',
  { 'donut.config.ts': 'import d from "./d.yaml"; export default { d }', 'd.yaml': 'port: 80' },
  (t) => t.fails(t.load, 'INVALID', /donut\.config\.ts: it imports .*d\.yaml, which is not JavaScript/),
);

const columns = `import d, { at } from './x'; import * as ns from './x'; at();
export const a: Array<{ b: 1 }> = /* @__PURE__ */ at(), b = ['"é"', at(), ns.at<1>(), d!()];
\tconst f = <T,>(x?: T): unknown => at(x as T); f(); import.meta.url && at(); export default { c: at() }`;
scenario(
  'a stack has the column of each call, also on a line with types and imports',
  {
    'donut.config.ts': columns,
    'x.ts':
      'export const at = () => globalThis.places.push(/config\\.ts:(\\d+:\\d+)/.exec(new Error().stack)[1]); export default at',
  },
  async (t) => {
    globalThis.places = [];
    await t.load();
    const places = columns
      .split('\n')
      .flatMap((line, index) => [...line.matchAll(/\b(at[(<]|d!)/g)].map((call) => `${index + 1}:${call.index + 1}`));
    t.assert.deepEqual(globalThis.places, places);
  },
);

test.run();
