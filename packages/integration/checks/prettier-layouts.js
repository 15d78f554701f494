// Projects whose directories hold up to three Prettier configs each, as `{ path: content }`.
import fc from 'fast-check';

export const PRETTIER_SOURCES = ['a.js', '.b.md', 'src/c.ts', 'src/c.test.ts', 'src/lib/d.js', 'docs/.e/f.md'];

export const SHARED_PRETTIER_CONFIG = {
  'node_modules/team-style/package.json': { name: 'team-style', main: 'index.json' },
  'node_modules/team-style/index.json': { tabWidth: 3, overrides: [{ files: 'src/**', options: { tabWidth: 5 } }] },
};

const options = fc.record(
  {
    semi: fc.boolean(),
    tabWidth: fc.integer({ min: 1, max: 8 }),
    plugins: fc.subarray(['./plugin.js', '../up/plugin.js', 'prettier-plugin-glaze']),
    glaze: fc.record({ a: fc.nat(3), b: fc.nat(3) }, { requiredKeys: [] }),
  },
  { requiredKeys: [] },
);

const oneOrMore = (...globs) => fc.oneof(fc.constantFrom(...globs), fc.subarray(globs, { minLength: 1 }));

// Prettier reads `excludeFiles` by base name only where `files` has no slash, so a block keeps to one kind.
const block = fc.oneof(
  ...[
    [oneOrMore('*.js', '*.{ts,md}', '*'), oneOrMore('*.test.ts', 'a.*')],
    [oneOrMore('src/**', '**/*.md', 'lib/*.js', './*.js'), oneOrMore('src/lib/**', '**/*.test.ts')],
  ].map(([files, excludeFiles]) => fc.record({ files, excludeFiles, options }, { requiredKeys: ['files', 'options'] })),
);

const config = fc.tuple(options, fc.array(block, { maxLength: 3 })).map(([own, overrides]) => ({ ...own, overrides }));

const json = JSON.stringify;
const asYaml = (value) => Object.entries(value).reduce((text, [key, item]) => `${text}${key}: ${json(item)}\n`, '');
const asToml = (value) =>
  Object.entries(value).reduce((text, [key, item]) => `${text}${key} = ${json(item).replaceAll('":', '"=')}\n`, '');
const asCommonJs = (value) => `module.exports = ${json(value)};`;
const asModule = (value) => `export default ${json(value)};`;

const WRITERS = {
  'package.json': (prettier) => json(typeof prettier === 'object' && prettier.semi ? {} : { prettier }),
  'package.yaml': (prettier) => asYaml({ name: 'shop', prettier }),
  '.prettierrc': (value) => (typeof value === 'string' || value.semi ? json(value) : asYaml(value)),
  '.prettierrc.json': json,
  '.prettierrc.yml': json,
  '.prettierrc.json5': (value) => `// Ours\n${json(value)}`,
  '.prettierrc.js': asCommonJs,
  'prettier.config.cjs': asCommonJs,
  '.prettierrc.mjs': asModule,
  'prettier.config.mjs': asModule,
  // Prettier has no such names.
  'prettier.config.json': json,
  'config/prettier.config.js': asCommonJs,
};

const file = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(WRITERS)), config) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom(...Object.keys(WRITERS)), fc.constant('team-style')) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom('.prettierrc.toml', '.prettierrc.yaml'), config) },
);
const write = (name, value) => (WRITERS[name] ?? (name.endsWith('.toml') ? asToml : asYaml))(value);

export const prettierLayout = fc
  .record({ '.': fc.array(file, { maxLength: 3 }), src: fc.array(file, { maxLength: 1 }) })
  .map((directories) =>
    Object.fromEntries(
      Object.entries(directories).flatMap(([directory, files]) =>
        files.map(([name, value]) => [`${directory}/${name}`, write(name, value)]),
      ),
    ),
  );
