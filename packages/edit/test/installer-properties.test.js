// Generated scripts are edited, and then run to see what they export.
import assert from 'node:assert/strict';
import { code, editText } from '@proloader/edit';
import fc from 'fast-check';
import { test } from 'uvu';
import { settings } from './support/data.js';
import { append, appendOnce, importFrom, move, set, unset } from './support/edits.js';

// It stands for an imported wrapper.
globalThis.withA = (config) => config;

const MODULES = ['one', 'two', 'three'];
const KEYS = ['plugins', 'first', 'second', 'own', 'added'];

/** A module whose exports return their own names. */
const sourceOf = (name) => `export default () => '${name}'; export const ${name}Named = () => '${name}Named';`;
const urlOf = (source) => `data:text/javascript,${encodeURIComponent(source).replaceAll("'", '%27')}`;

async function run(text, isModule) {
  const module = {};
  if (isModule) {
    const linked = text.replace(/from (["'])(\w+)\1/g, (_, _quote, name) => `from '${urlOf(sourceOf(name))}'`);
    module.exports = (await import(urlOf(linked))).default;
  } else {
    const require = (name) => Object.assign(() => name, { [`${name}Named`]: () => `${name}Named` });
    new Function('module', 'require', text)(module, require);
  }
  return JSON.parse(JSON.stringify(typeof module.exports === 'function' ? module.exports() : module.exports));
}

const scripts = fc
  .record({
    isModule: fc.boolean(),
    header: fc.constantFrom('', '// @ts-check\n', '/* Ours. */\n\n', "'use strict';\n"),
    imported: fc.constantFrom('', 'one', '{ oneNamed }', '{\n  oneNamed,\n}'),
    wrapped: fc.constantFrom('@', 'withA(@)', '() => (@)', 'function () {\n  return @;\n}', 'withA(withA(@), {})'),
    plugins: fc.constantFrom('[]', "['x']", "[\n    'x', // kept\n  ]", "['x'].filter(Boolean)"),
    quote: fc.constantFrom("'", '"'),
    semicolon: fc.constantFrom(';', ''),
    newline: fc.constantFrom('\n', '\r\n'),
  })
  .map(({ isModule, header, imported, wrapped, plugins, quote, semicolon, newline }) => {
    const statements = [
      imported && (isModule ? `import ${imported} from 'one'` : `const ${imported} = require('one')`),
      'const shared = [1], own = [2]',
      (isModule ? 'export default ' : 'module.exports = ') +
        wrapped.replace('@', `{\n  plugins: ${plugins},\n  first: shared,\n  second: shared,\n  own,\n}`),
    ];
    const text =
      header +
      statements
        .filter(Boolean)
        .map((statement) => `${statement}${semicolon}\n`)
        .join('');
    return { isModule, text: text.replaceAll("'", quote).replaceAll('\n', newline) };
  });

/** Each is a few edits, and what they do to the exported data. */
const installs = fc.tuple(fc.constantFrom(...MODULES), fc.boolean()).map(([from, isNamed]) => {
  const name = isNamed ? `${from}Named` : from;
  return {
    edits: [
      isNamed ? importFrom(from, undefined, [name]) : importFrom(from, name),
      appendOnce('plugins', code(`${name}()`)),
    ],
    apply: ({ plugins, ...rest }) => ({ ...rest, plugins: [...new Set([...plugins, name])] }),
  };
});
const expressions = fc.constantFrom(['1 + 1', 2], ['[\n  3,\n]', [3]], ['String({\n    a: 4,\n}.a)', '4']);
const changes = fc
  .tuple(fc.constantFrom(...KEYS.slice(1)), expressions, fc.nat(4))
  .map(([key, [source, value], kind]) => {
    if (kind === 0) return { edits: [unset(key)], apply: ({ [key]: _, ...rest }) => rest };
    if (kind === 4) {
      const apply = ({ [key]: moved, outer: _, ...rest }) =>
        moved === undefined ? rest : { ...rest, outer: { moved } };
      return { edits: [unset('outer'), move(key, 'outer.moved')], apply };
    }
    if (kind === 1)
      return { edits: [set(key, [source]), append(key, 5)], apply: (data) => ({ ...data, [key]: [source, 5] }) };
    if (kind === 2)
      return { edits: [set(key, { a: code(source) })], apply: (data) => ({ ...data, [key]: { a: value } }) };
    return { edits: [set(key, code(source))], apply: (data) => ({ ...data, [key]: value }) };
  });

test('imports, code and unique give the intended config, in a batch as one by one', async () => {
  const tasks = fc.array(fc.oneof(installs, changes), { minLength: 1, maxLength: 6 });
  const property = fc.asyncProperty(scripts, installs, tasks, async ({ text, isModule }, first, rest) => {
    const edits = [first, ...rest].flatMap((task) => task.edits);
    const after = editText(text, 'js', edits);
    const expected = [first, ...rest].reduce((data, task) => task.apply(data), await run(text, isModule));
    assert.deepEqual(await run(after, isModule), expected, after);
    assert.equal(
      after,
      edits.reduce((last, edit) => editText(last, 'js', [edit]), text),
    );
    assert.equal(after.includes('// kept'), text.includes('// kept'));
    assert.doesNotMatch(after, text.includes('\r') ? /(?<!\r)\n/ : /\r/);
  });
  await fc.assert(property, settings);
});

test('an installer that runs twice changes nothing the second time', () => {
  const property = fc.property(scripts, fc.array(installs, { minLength: 1, maxLength: 4 }), ({ text }, tasks) => {
    const edits = tasks.flatMap((task) => task.edits);
    const once = editText(text, 'js', edits);
    assert.notEqual(once, text);
    assert.equal(editText(once, 'js', edits), once);
  });
  fc.assert(property, settings);
});

test.run();
