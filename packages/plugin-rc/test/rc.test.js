import { scenarios } from '@proloader/devkit';
import { test } from 'uvu';

const scenario = scenarios(test, { plugins: ['rc', 'json', 'yaml'], modes: ['async'] });

scenario('rc names combine with every extension and directory', {}, async (t) => {
  for (const name of [
    'donutrc',
    '.donutrc',
    'donutrc.json',
    '.donutrc.json',
    '.donutrc.yaml',
    'config/donutrc.json',
    '.config/donutrc',
    '.config/donut.config.json',
    'donut.config',
  ]) {
    t.write({ [name]: { name } });
    t.assert.deepEqual(await t.value(), { name });
    t.remove(name);
  }
});

scenario('with no extension, a brace after comments means JSON, and anything else YAML', {}, async (t) => {
  for (const text of ['/* why */ // so\n{ a: 0x1, }', '# why\n{"a": 1}', '# {\na: 1', '---\na: 1']) {
    t.write({ '.donutrc': text });
    t.assert.deepEqual(await t.value(), { a: 1 });
  }
  t.write({ '.donutrc': '{ "a": yes }' });
  await t.fails(t.load, 'PARSE', /\.donutrc:1:8/);
});

scenario(
  'a file with no extension is never run',
  { '.donutrc': 'globalThis.ran = true; module.exports = {}' },
  async (t) => {
    await t.fails(t.load, 'INVALID', /it holds the text/);
    t.assert.equal(globalThis.ran, undefined);
  },
);

scenario(
  'alone, it reads strict JSON and names the plugin that YAML needs',
  { '.donutrc': '{"a":1}', 'p/.donutrc': 'a: 1' },
  async (t) => {
    t.assert.deepEqual(await t.value(), { a: 1 });
    await t.fails(() => t.load({ cwd: t.at('p') }), 'INVALID', /@proloader\/plugin-yaml/);
  },
  { plugins: ['rc'] },
);

scenario(
  'YAML that only holds "=", slashes or code is read',
  {
    '.donutrc':
      'import: a=b\nurl: http://x/?a=b\nglob: /*.js\n//registry.example/: x\nrun: |\n  // c\n  exports.a = 1\n',
  },
  async (t) => {
    t.assert.deepEqual(await t.value(), {
      import: 'a=b',
      url: 'http://x/?a=b',
      glob: '/*.js',
      '//registry.example/': 'x',
      run: '// c\nexports.a = 1\n',
    });
  },
);

scenario('a glob, a URL or a string that looks like a comment is read', {}, async (t) => {
  const cases = [
    ['r:\n  /**: 1\n  /*: 2\n  /**/*.js: 3\n  /**/: 4', { r: { '/**': 1, '/*': 2, '/**/*.js': 3, '/**/': 4 } }],
    ['r: [\n  /**,\n  /*\n ]\ns: a/*/', { r: ['/**', '/*'], s: 'a/*/' }],
    ['r:\n  /**\ns: x/**/', { r: '/**', s: 'x/**/' }],
    ['r: "x\n  // y"\ns:\n  \'x\n  // y\'', { r: 'x // y', s: 'x // y' }],
    ['//localhost:4873/: x', { '//localhost:4873/': 'x' }],
    ['# ours\n{r: [/**, //a.b/c]}', { r: ['/**', '//a.b/c'] }],
    ['MODE=live:\n  a: 1', { 'MODE=live': { a: 1 } }],
  ];
  for (const [text, expected] of cases) {
    t.write({ '.donutrc': text });
    t.assert.deepEqual(await t.value(), expected);
  }
});

test.run();
