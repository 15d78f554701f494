import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { explain, trace } from '@proloader/core';
import { caseCount } from '@proloader/devkit';
import fc from 'fast-check';
import { test } from 'uvu';
import { deepFreeze, isPlain, loadValues } from './values.js';

const merge = (values, options) => loadValues(values, options).value;
const filesOf = (layers) => layers.map(({ filePath }) => Number(/(\d+)\.pick$/.exec(filePath)?.[1]));

const starCount = (steps) => steps.filter((step) => step === '*').length;

function ruleAt(path, rules) {
  const [best] = Object.keys(rules)
    .map((pattern) => pattern.split('.'))
    .filter((steps) => steps.length === path.length && steps.every((step, at) => step === '*' || step === path[at]))
    .sort((first, second) => starCount(first) - starCount(second) || second.indexOf('*') - first.indexOf('*'));
  return best && rules[best.join('.')];
}

/** The merge as the docs state it, one layer after another. */
function modelMerge(base, over, path, rules, arrays) {
  if (base === undefined || over === undefined) return over === undefined ? base : over;
  const rule = ruleAt(path, rules);
  if (typeof rule === 'function') return rule(base, over);
  if (rule === 'replace') return over;
  if (Array.isArray(base) && Array.isArray(over)) {
    const all = [...base, ...over];
    if (rule === 'unique') return all.filter((item, at) => at === all.findIndex((one) => isDeepStrictEqual(one, item)));
    return rule === 'concat' || arrays === 'concat' ? all : over;
  }
  if (!isPlain(base) || !isPlain(over)) return over;
  const keys = new Set([...Object.keys(base), ...Object.keys(over)]);
  return Object.fromEntries(
    [...keys].map((key) => [key, modelMerge(base[key], over[key], [...path, key], rules, arrays)]),
  );
}

const key = fc.constantFrom('a', 'b');
const item = fc.oneof(fc.nat(2), fc.record({ id: fc.nat(1) }, { noNullPrototype: true }));
const array = fc.array(item, { maxLength: 3 });
const objectOf = (value) => fc.dictionary(key, value, { noNullPrototype: true });
const leaf = fc.oneof(fc.constantFrom(null, 1, 'x'), array, array, objectOf(array));
const layer = objectOf(fc.oneof(leaf, objectOf(leaf), objectOf(leaf)));
const layers = fc.array(layer, { minLength: 2, maxLength: 5 });
const arrays = fc.constantFrom('concat', 'replace');
// It is neither associative nor commutative, so it shows the order of the calls.
const pairUp = (base, over) => ({ base, over });
const rulesOf = (...rules) =>
  fc.oneof(
    fc.dictionary(fc.constantFrom('a', 'b', '*'), fc.constantFrom(...rules)),
    fc.dictionary(fc.constantFrom('a.a', 'a.*', '*.a', '*.b', '*.*'), fc.constantFrom(...rules)),
  );

test('under any rules, layers merge as one laid over another, and stay unchanged', () => {
  const rules = rulesOf('replace', 'concat', 'unique', pairUp);
  const property = fc.property(layers, rules, arrays, layer, (values, mergeRules, arrays, overrides) => {
    const files = values.reduce((base, over) => modelMerge(base, over, [], mergeRules, arrays));
    const merged = merge(deepFreeze(values), { mergeRules, arrays, overrides: deepFreeze(overrides) });
    assert.deepEqual(merged, modelMerge(files, overrides, [], mergeRules, 'replace'));
  });
  fc.assert(property, { seed: 3, numRuns: caseCount(80) });
});

test('under any rules, each value of the result is written where trace says', () => {
  const property = fc.property(layers, rulesOf('replace', 'concat', 'unique'), arrays, (values, mergeRules, arrays) => {
    const config = loadValues(values, { mergeRules, arrays });
    const check = (value, path) => {
      if (typeof value === 'object' && value !== null) {
        for (const [name, member] of Object.entries(value))
          check(member, [...path, Array.isArray(value) ? Number(name) : name]);
        return;
      }
      const origin = trace(config, path).at(-1);
      const written = origin.keyPath.reduce((outer, name) => outer[name], values[filesOf([origin])[0]]);
      assert.deepEqual([origin.value, written], [value, value]);
    };
    check(config.value, []);
  });
  fc.assert(property, { seed: 4, numRuns: caseCount(60) });
});

test('rules hold for defaults and overrides, and go before arrays', () => {
  const value = merge([{ joined: [2], other: [2], whole: { b: 2 } }], {
    mergeRules: { joined: 'concat', whole: 'replace' },
    arrays: 'replace',
    defaults: { joined: [1], other: [1], whole: { a: 1 } },
    overrides: { joined: [3], whole: { c: undefined } },
  });
  assert.deepEqual(value, { joined: [1, 2, 3], other: [2], whole: { b: 2 } });
});

test('a longer pattern still counts inside a replaced object', () => {
  const values = [{ o: { l: [1], lost: 1, p: { l: [1], lost: 1 } } }, { o: { l: [2], p: { l: [2] } } }];
  const mergeRules = { '*': 'replace', 'o.l': 'concat', 'o.p.l': 'concat' };
  assert.deepEqual(merge(values, { mergeRules }), { o: { l: [1, 2], p: { l: [1, 2] } } });
});

test('a quoted key is matched whole, and a quoted star is no wildcard', () => {
  const values = [1, 2].map((n) => ({ r: { 'a.b': [n], '*': [n], c: [n] } }));
  const mergeRules = { 'r["a.b"]': 'replace', 'r["*"]': 'replace' };
  assert.deepEqual(merge(values, { mergeRules }), { r: { 'a.b': [2], '*': [2], c: [1, 2] } });
});

test("a rule's function gets copies, and only where two layers meet", () => {
  const values = deepFreeze([{ o: { a: 1 }, alone: { a: 1 } }, { o: { b: 2 } }]);
  const calls = [];
  const mergeRules = { '*': (base, over) => calls.push(over) && Object.assign(base, over) };
  assert.deepEqual([merge(values, { mergeRules }), calls], [{ o: { a: 1, b: 2 }, alone: { a: 1 } }, [{ b: 2 }]]);
});

test('rules go before the merge option, even one that changes its arguments', () => {
  const values = [1, 2, 3].map((n) => ({ o: { l: [n, 0], m: [n] } }));
  const config = loadValues(values, { merge: Object.assign, mergeRules: { 'o.l': 'unique' } });
  assert.deepEqual(config.value, { o: { l: [1, 0, 2, 3], m: [3] } });
  assert.deepEqual(filesOf(explain(config, ['o', 'l', 2])), [1]);
});

test('variables that set keys of one replaced object do not undo each other', () => {
  const addLayers = () => ['a', 'b'].map((name) => ({ name, value: { o: { [name]: 1 } } }));
  const options = { plugins: [{ name: 'variables', addLayers }], mergeRules: { o: 'replace' } };
  assert.deepEqual(merge([{ o: { c: 1 } }], options), { o: { a: 1, b: 1 } });
});

test('explain gives the layer that brought an item, and nothing for what a rule replaced', () => {
  const values = [
    { once: ['p', 'q'], back: ['p'], rule: [2, 'always'] },
    { once: ['q', 'r'], back: ['q'], rule: [0] },
  ];
  const config = loadValues(values, {
    mergeRules: { once: 'unique', rule: 'replace', back: (base, over) => [...over, ...base] },
  });
  const keyPaths = [['once', 1], ['once', 2], ['back', 0], ['back', 1], ['rule'], ['rule', 0], ['rule', 1]];
  assert.deepEqual(
    keyPaths.map((keyPath) => filesOf(explain(config, keyPath))),
    [[0], [1], [1], [0], [0, 1], [1], []],
  );
  assert.deepEqual(trace(config, ['once', 2])[0].keyPath, ['once', 1]);
});

test('explain follows the items of an array into objects that both layers share, or that hold themselves', () => {
  const sharing = (item) => {
    const shared = { l: [item] };
    shared.self = shared;
    return { one: shared, two: shared };
  };
  const config = loadValues([sharing('p'), sharing('q')]);
  for (const keyPath of [['one'], ['two'], ['two', 'self', 'self']]) {
    const origins = trace(config, [...keyPath, 'l', 1]);
    assert.deepEqual([filesOf(origins), origins[0].keyPath], [[1], [...keyPath, 'l', 0]]);
  }
});

test('explain lists a lower layer inside a replaced object only where a longer pattern has kept its value', () => {
  const values = [{ o: { kept: 1, lost: 1, both: 1 } }, { o: { both: 2 } }];
  const config = loadValues(values, { mergeRules: { o: 'replace', 'o.kept': 'concat' } });
  assert.deepEqual(config.value, { o: { kept: 1, both: 2 } });
  assert.deepEqual(
    ['kept', 'lost', 'both'].map((name) => filesOf(explain(config, ['o', name]))),
    [[0], [], [1]],
  );
});

test("explain finds items that a function has cloned, and blames no layer for the function's own", () => {
  const merge = (base, over) => ({
    l: [...structuredClone([...(over.l ?? []), ...base.l]), ...(over.l ? ['new'] : [])],
  });
  const config = loadValues([{ l: [{ id: 0 }] }, { l: [{ id: 1 }] }], { merge });
  assert.deepEqual(
    [0, 1, 2].map((index) => filesOf(explain(config, ['l', index]))),
    [[1], [0], []],
  );
});

test('a wrong rule, pattern or result is refused by name', () => {
  const cases = [
    [{ a: 'join' }, /"a" must be "replace", "concat", "unique" or a function/],
    [{ 'a..b': 'concat' }, /"mergeRules" has a wrong key pattern.*"a\.\.b"/],
    [{ a() {} }, /for the key "a" must return the merged value, not undefined/],
    [{ a: async () => 1 }, /not a promise/],
  ];
  for (const [mergeRules, message] of cases) {
    assert.throws(() => merge([{ a: 1 }, { a: 2 }], { mergeRules }), { code: 'ERR_PROLOAD_INVALID', message });
  }
});

test.run();
