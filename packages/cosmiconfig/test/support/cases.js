// Generates projects, options and calls for the differential test.
import fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const someOf = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const DIRECTORIES = ['.', 'home', 'home/app', 'home/app/src'];
const EXTENSIONS = ['', '.json', '.yaml', '.yml', '.js', '.ts', '.cjs', '.mjs'];
const PLACES = [
  ...EXTENSIONS.flatMap((extension) => [`.donutrc${extension}`, `.config/donutrc${extension}`]),
  ...['js', 'ts', 'cjs', 'mjs', 'json'].map((extension) => `donut.config.${extension}`),
  'donut.special',
];
const MANIFESTS = ['package.json', 'package.yaml'];
// None is code: cosmiconfig merges into an imported module itself, so its arrays grow with each load.
const BASES = ['one.json', 'two.yaml', 'three'];

const leaf = oneOf(0, 1, true, null, '', 'text', [1], [2, { a: 1 }], {});
const nested = someOf({ a: leaf, b: leaf });
const settings = someOf({ a: fc.oneof(leaf, nested), b: nested, list: oneOf([1], [2, 3]), extends: oneOf('./none') });

const importPath = weighted([12, oneOf(...BASES)], [1, oneOf('missing.json', 7)]);
const importing = fc
  .tuple(settings, fc.oneof(importPath, fc.array(importPath, { maxLength: 3 })))
  .map(([own, $import]) => ({ ...own, $import }));
const value = weighted([5, settings], [3, importing], [1, leaf]);

const YAML_TEXTS = [
  '# only a comment',
  'on: yes\nday: 2020-01-02\nnumbers: [0o17, 0x1f, 1e3, .inf, 010]\nnone: ~',
  'base: &base { a: 1 }\nmore:\n  <<: *base\n  text: |\n    two\n    lines',
  'a: 1\na: 2',
  'a: 1\n---\na: 2',
];

function source(name, data) {
  const json = JSON.stringify(data);
  if (name.endsWith('.ts')) return `const config: unknown = ${json};\nexport default config;`;
  if (name.endsWith('.mjs')) return `export default ${json};`;
  return /\.c?js$/.test(name) ? `module.exports = ${json};` : json;
}

function textOf(name, data) {
  const good = [12, data.map((each) => source(name, each))];
  const blank = [2, oneOf('', ' \n')];
  if (/\.([cm]?js|ts)$/.test(name)) {
    // cosmiconfig runs an ES module a second time when it throws, and then reports Node's complaint about that.
    return weighted(good, blank, [1, oneOf(/\.c?js$/.test(name) ? 'throw new RangeError("no")' : 'export {}')]);
  }
  // cosmiconfig crashes on a package.yaml that holds only a comment.
  const yaml = [/\.json$|package\.yaml$/.test(name) ? 0 : 3, oneOf(...YAML_TEXTS)];
  return weighted(good, blank, [1, oneOf('{ "a": ')], yaml);
}

const file = (names, data) => names.chain((name) => fc.tuple(fc.constant(name), textOf(name, data)));
const within = (directories, names) => fc.tuple(oneOf(...directories), oneOf(...names)).map((parts) => parts.join('/'));

const manifest = someOf({ donut: fc.oneof(settings, leaf), tools: someOf({ donut: settings }), 'tools.donut': leaf });
const userOptions = someOf({
  searchPlaces: fc.subarray(['.config/{name}rc.yml', '{name}.config.json', '.donutrc']),
  mergeSearchPlaces: fc.boolean(),
  ignoreEmptySearchPlaces: fc.boolean(),
  mergeImportArrays: fc.boolean(),
});
const metaConfig = someOf({ cosmiconfig: userOptions, donut: settings });

const entry = weighted(
  [12, file(within(DIRECTORIES, PLACES), value)],
  [3, file(within(DIRECTORIES, MANIFESTS), manifest)],
  [2, file(within(['global'], ['config', 'config.json', 'config.yml', 'config.cjs', 'config.mjs']), settings)],
  [2, file(within(['home/app/.config'], ['config.json', 'config.yaml', 'config.yml']), metaConfig)],
  [1, within(DIRECTORIES, ['.donutrc.json/', 'donut.config.js/']).map((name) => [name, ''])],
);

/** The same three files to import lie beside every config. One of them may import too, and so form a cycle. */
const bases = fc
  .tuple(weighted([3, settings], [1, importing]), settings, settings)
  .map((values) =>
    DIRECTORIES.flatMap((directory) => [directory, `${directory}/.config`]).flatMap((directory) =>
      BASES.map((name, index) => [`${directory}/${name}`, source(name, values[index])]),
    ),
  );

/** A name cannot be both a file and a directory. */
const withoutClashes = (entries) => entries.filter(([name]) => !entries.some(([other]) => other === `${name}/`));

const strategy = weighted(
  [2, fc.constant({})],
  [6, fc.record({ searchStrategy: oneOf('none', 'project', 'global', 'global') })],
  [3, fc.record({ stopDir: oneOf(...DIRECTORIES, 'elsewhere', undefined) })],
  [1, fc.record({ searchStrategy: oneOf('project', 'global'), stopDir: oneOf('home') })],
);

const options = fc
  .tuple(
    strategy,
    someOf({
      searchPlaces: fc.shuffledSubarray([...PLACES, ...MANIFESTS], { minLength: 12 }),
      packageProp: oneOf('donut', 'tools.donut', ['tools', 'donut'], ['tools.donut'], 'absent.donut'),
      ignoreEmptySearchPlaces: fc.boolean(),
      mergeImportArrays: fc.boolean(),
      cache: fc.boolean(),
      transform: oneOf('wrap', 'drop'),
    }),
    fc.record({ loaders: oneOf('plain', 'special', 'special', 'fallback', 'declining') }),
  )
  .map((parts) => Object.assign({}, ...parts));

const call = weighted(
  [6, fc.tuple(fc.constant('search'), oneOf(...DIRECTORIES, 'home/app/src/index.css', 'home/no/such', undefined))],
  // A number picks one of the generated files.
  [4, fc.tuple(fc.constant('load'), weighted([8, fc.nat(20)], [1, oneOf('missing.json', 'home')]))],
  [1, fc.tuple(oneOf('clearCaches', 'clearLoadCache', 'clearSearchCache'))],
  [1, fc.tuple(fc.constant('write'), within(DIRECTORIES, ['.donutrc', '.donutrc.yaml']), settings)],
);

export function generateCases(seed, numRuns) {
  const generated = fc.record({
    entries: fc.array(entry, { minLength: 1, maxLength: 9, size: 'max' }).map(withoutClashes),
    bases,
    options,
    calls: fc.array(call, { minLength: 4, maxLength: 10 }),
    isSync: fc.boolean(),
  });
  return fc.sample(generated, { seed, numRuns, unbiased: true });
}
