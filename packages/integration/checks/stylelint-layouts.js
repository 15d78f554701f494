// Projects with stylelint configs over its published presets, as `{ path: content }`.
import fc from 'fast-check';

export const STYLELINT_SOURCES = ['a.css', '.b.scss', 'src/c.scss', 'src/App.vue', 'src/lib/d.css'];

const PRESETS = ['standard', 'standard-scss', 'standard-vue', 'standard-vue/scss'].map(
  (name) => `stylelint-config-${name}`,
);

const rules = fc.record(
  {
    'color-hex-length': fc.constantFrom('long', null, ['short', { severity: 'warning' }]),
    'import-notation': fc.constantFrom('url', 'string', null),
    'length-zero-no-unit': fc.constantFrom(true, [true, { ignoreFunctions: ['calc'] }]),
    'at-rule-no-unknown': fc.constantFrom(null, [true, { ignoreAtRules: ['glaze'] }]),
  },
  { requiredKeys: [] },
);

const settings = (presets) => ({
  extends: fc.oneof(fc.constantFrom(...presets), fc.shuffledSubarray(presets, { maxLength: 2 })),
  plugins: fc.constantFrom('stylelint-scss', ['./plugin.mjs'], ['./plugin.mjs', 'stylelint-scss']),
  rules,
});

const config = (presets) => {
  const files = fc.constantFrom('*.scss', ['**/*.scss', '*.vue'], 'src/**', 'lib/*.css', '*.{css,vue}');
  const block = fc.record({ files, ...settings(presets) }, { requiredKeys: ['files'] });
  return fc.record({ ...settings(presets), overrides: fc.array(block, { maxLength: 2 }) }, { requiredKeys: ['rules'] });
};

const json = JSON.stringify;
const WRITERS = {
  'package.json': (stylelint) => json({ stylelint }),
  '.stylelintrc': json,
  '.stylelintrc.json': json,
  '.stylelintrc.yml': json,
  '.stylelintrc.cjs': (value) => `module.exports = ${json(value)};`,
  'stylelint.config.mjs': (value) => `export default ${json(value)};`,
};
const PLUGIN = "export default { ruleName: 'shop/glaze', rule: () => () => {} };";

const directory = (minLength) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(...Object.keys(WRITERS)), config([...PRESETS, './base.mjs'])), {
        minLength,
        maxLength: minLength + 1,
      }),
      config(PRESETS),
    )
    .map(([configs, base]) => [
      ...configs.map(([name, value]) => [name, WRITERS[name](value)]),
      ['base.mjs', `export default ${json(base)};`],
      ['plugin.mjs', PLUGIN],
    ]);

export const stylelintLayout = fc
  .tuple(directory(1), directory(0))
  .map(([top, inner]) => Object.fromEntries([...top, ...inner.map(([name, text]) => [`src/${name}`, text])]));
