import assert from 'node:assert/strict';
import { loadSync } from '@proloader/core';
import { caseCount, createProject } from '@proloader/devkit';
import fc from 'fast-check';
import { test } from 'uvu';
import { deepFreeze, isPlain, loadValues } from './values.js';

const merge = (values, options) => loadValues(values, options).value;

/** The merge as the docs state it, one layer after another. */
function modelMerge(base, over, arrays) {
  if (over === undefined) return base;
  if (Array.isArray(base) && Array.isArray(over) && arrays === 'concat') return [...base, ...over];
  if (!isPlain(base) || !isPlain(over)) return over;
  const result = { ...base };
  for (const [key, value] of Object.entries(over))
    result[key] = modelMerge(Object.hasOwn(base, key) ? base[key] : undefined, value, arrays);
  return result;
}

const key = fc.constantFrom('a', 'b', 'constructor', 'toString');
const scalar = fc.constantFrom(null, false, 0, '', 1, 'x', undefined);
const { object } = fc.letrec((tie) => ({
  object: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  value: fc.oneof({ maxDepth: 3 }, scalar, fc.array(fc.nat(9), { maxLength: 2 }), tie('object'), tie('object')),
}));

test('any layers merge as one laid over another, in the same key order, and stay unchanged', () => {
  const layers = fc.array(object, { minLength: 1, maxLength: 9 });
  const property = fc.property(layers, fc.constantFrom('concat', 'replace'), (values, arrays) => {
    const expected = values.reduce((base, over) => modelMerge(base, over, arrays));
    const merged = merge(deepFreeze(values), { arrays });
    assert.deepEqual(merged, expected);
    assert.equal(JSON.stringify(merged), JSON.stringify(expected));
  });
  fc.assert(property, { seed: 1, numRuns: caseCount(80) });
});

test('in any graph of presets, each applies once, at the place of the outermost array that names it', () => {
  const graph = fc.array(fc.array(fc.nat(7), { maxLength: 4 }), { minLength: 1, maxLength: 8 });
  const property = fc.property(graph, (choices) => {
    const edges = choices.map((targets, index) =>
      targets.filter((target) => target > index && target < choices.length),
    );
    const files = edges.map((targets, index) => [
      `${index}.json`,
      { extends: targets.map((target) => `./${target}`), order: [index] },
    ]);
    const postOrder = (index, namedAbove = []) => [
      ...edges[index]
        .filter((target) => !namedAbove.includes(target))
        .flatMap((target) => postOrder(target, [...namedAbove, ...edges[index]])),
      index,
    ];
    const { value } = loadSync('donut', { filePath: createProject(Object.fromEntries(files)).at('0.json') });
    assert.deepEqual(value.order, [...new Set(postOrder(0))]);
  });
  fc.assert(property, { seed: 2, numRuns: caseCount(30) });
});

test('objects and lists are copied, and functions, instances and the items that hold one are not', () => {
  const symbol = Symbol('key');
  const source = {
    object: { a: 1 },
    list: [{ run() {} }],
    run() {},
    date: new Date(0),
    made: new (class {})(),
    [symbol]: 1,
  };
  const value = merge([{ date: { a: 1 } }, source]);
  assert.deepEqual(value, source);
  assert.ok(value.object !== source.object && value.list !== source.list);
  assert.ok(
    value.list[0] === source.list[0] &&
      value.run === source.run &&
      value.date === source.date &&
      value.made === source.made,
  );
});

test('objects that refer to themselves merge, in both layers at once too', () => {
  const looped = (fields) => {
    const loop = { ...fields };
    loop.self = loop;
    return { loop };
  };
  const { loop } = merge([looped({ a: 1 }), looped({ b: 2 })]);
  assert.deepEqual([loop.a, loop.b, loop.self], [1, 2, loop]);
});

test('an object that code shares 2^40 ways is merged once', () => {
  const shared = (leaf) => Array.from({ length: 40 }).reduce((inner) => ({ left: inner, right: inner }), leaf);
  let value = merge([shared({ a: 1 }), shared({ b: 2 })]);
  while (value.left) value = value.right;
  assert.deepEqual(value, { a: 1, b: 2 });
});

test('an override of one use of a shared object leaves the other', () => {
  const shared = { a: 1 };
  assert.deepEqual(merge([{ one: shared, two: shared }, { one: { a: 2 } }]), { one: { a: 2 }, two: { a: 1 } });
});

test('no key reaches a prototype', () => {
  const hostile = () =>
    JSON.parse('{"__proto__":{"flag":1},"o":{"__proto__":{"flag":1}},"constructor":{"prototype":{"flag":1}}}');
  const value = merge([hostile(), hostile()]);
  assert.deepEqual([value.flag, value.o.flag, {}.flag], [undefined, undefined, undefined]);
  assert.deepEqual(Object.keys(value), ['o', 'constructor']);
});

test('merge replaces the default for one call, and gets copies', () => {
  const values = deepFreeze([{ o: { a: 1 } }, { o: { b: 2 } }]);
  assert.deepEqual(merge(values, { merge: Object.assign }), { o: { b: 2 } });
  assert.deepEqual(merge(values), { o: { a: 1, b: 2 } });
  assert.throws(() => merge(values, { merge() {} }), { code: 'ERR_PROLOAD_INVALID', message: /"merge" must return/ });
});

test.run();
