import assert from 'node:assert/strict';
import { assertFails } from '@proloader/devkit';
import { createReader, formatOf, locate, readValue } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { dataFor, placesIn, settings } from './support/data.js';
import { isCollection, kinds, membersOf, printDocument, styles } from './support/documents.js';

/** Gives each key, and each item that is a scalar, a name that stands nowhere else in the document. */
function withUniqueNames(root) {
  let count = 0;
  const rename = (value) => {
    if (Array.isArray(value)) return value.map((item) => (isCollection(item) ? rename(item) : `item${count++}x`));
    if (!isCollection(value)) return value;
    return Object.fromEntries(membersOf(value).map(([, member]) => [`key${count++}x`, rename(member)]));
  };
  return rename(root);
}

for (const [name, kind] of Object.entries(kinds)) {
  const { roots } = dataFor(kind.format);

  test(`${name}: locate finds every key and item, and readValue gives its value`, () => {
    const property = fc.property(roots, styles, (root, style) => {
      const { text } = printDocument(kind, root, style);
      const reader = createReader(text, kind.format);
      for (const { path, value } of placesIn(root)) {
        const shown = `${JSON.stringify(path)}\n${text}`;
        assert.ok(reader.locate(path), shown);
        assert.deepEqual(reader.readValue(path), { value: structuredClone(value) }, shown);
        assert.equal(reader.locate([...path, 'missing']), undefined, shown);
        assert.equal(reader.readValue([...path, 'missing']), undefined, shown);
      }
    });
    fc.assert(property, settings);
  });

  test(`${name}: the line and column are those at which the key or item is written`, () => {
    const property = fc.property(roots.map(withUniqueNames), styles, (root, style) => {
      const { text } = printDocument(kind, root, style);
      const lines = text.replace(/^\uFEFF/, '').split(/\r?\n/);
      const reader = createReader(text, kind.format);
      for (const { path, value } of placesIn(root).slice(1)) {
        const { line, column } = reader.locate(path);
        const written = typeof path.at(-1) === 'string' ? path.at(-1) : value;
        const start = isCollection(written) ? /^([[{-]|["']?key)/ : new RegExp(`^["']?${written}`);
        assert.match(lines[line - 1].slice(column - 1), start, `${JSON.stringify(path)}\n${text}`);
      }
    });
    fc.assert(property, settings);
  });
}

test('readValue gives the source of an expression, and runs nothing', () => {
  const text = 'process.exit(1);\nexport default { plugins: [react(), "a"], port: Number(env.PORT) };';
  assert.deepEqual(readValue(text, 'js', ['port']), { code: 'Number(env.PORT)' });
  assert.deepEqual(readValue(text, 'js', ['plugins']), { code: '[react(), "a"]' });
  assert.deepEqual(readValue(text, 'js', ['plugins', 1]), { value: 'a' });
});

test('readValue sees through constants and their spreads, unless code may change them', () => {
  const text = 'const a = { p: 1 }, b = { p: 2 };\nb.p++;\nexport default { ...a, x: a, y: b };';
  assert.deepEqual(readValue(text, 'js', ['p']), { value: 1 });
  assert.deepEqual(readValue(text, 'js', ['x']), { value: { p: 1 } });
  assert.deepEqual(readValue(text, 'js', ['y', 'p']), { code: 'b.p' });
});

test('locate follows YAML aliases and merge keys to where the key is written', () => {
  const text = 'base: &base\n  port: 1\na: *base\nb:\n  <<: *base\n';
  assert.deepEqual(locate(text, 'yaml', ['a', 'port']), { line: 2, column: 3 });
  assert.deepEqual(locate(text, 'yaml', ['b', 'port']), { line: 2, column: 3 });
});

test('locate finds keys that CommonJS assigns one by one', () => {
  assert.deepEqual(locate('exports.a = 1;\nexports.b = { c: 2 };', 'js', ['b', 'c']), { line: 2, column: 15 });
});

test('the arguments of a call are read as an array', () => {
  const text = 'export default lint.config({ a: 1 }, {});';
  assert.deepEqual(readValue(text, 'js', []), { value: [{ a: 1 }, {}] });
  assert.deepEqual(locate(text, 'js', [0, 'a']), { line: 1, column: 30 });
});

test('a YAML value with an unknown tag is read as code', () => {
  assert.deepEqual(readValue('a: [!Ref x]\n', 'yaml', ['a', 0]), { code: '!Ref x' });
});

test('nearest gives the enclosing key of a computed value', () => {
  const reader = createReader('export default {\n  server: make(),\n};', 'ts');
  assert.equal(reader.locate(['server', 'port']), undefined);
  assert.deepEqual(reader.nearest(['server', 'port']), { line: 2, column: 3, length: 6, depth: 1 });
});

test('formatOf goes by the extension, and for an rc file by the text', () => {
  assert.equal(formatOf('a/donut.config.MTS', ''), 'ts');
  assert.equal(formatOf('.donutrc', '// note\n{}'), 'json');
  assert.equal(formatOf('.donutrc', 'a: 1'), 'yaml');
  assert.equal(formatOf('donut.ini', ''), undefined);
});

test('reading a broken text, or with a wrong path, is an error', async () => {
  await assertFails(() => locate('{"a": }', 'json', ['a']), 'EDIT', /Cannot read the text at 1:7: invalid JSON/);
  await assertFails(() => readValue('{}', 'json', 'a.b'), 'INVALID', /path must be an array/);
});

test.run();
