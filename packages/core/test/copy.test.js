import assert from 'node:assert/strict';
import { test } from 'uvu';
import { loadValues } from './values.js';

const merge = (values, options) => loadValues(values, options).value;

const situations = {
  alone: (value) => merge([value]),
  'over another layer': (value) => merge([{ o: { other: 1 } }, value]),
  'under another layer': (value) => merge([value, { o: { other: 1 } }]),
  'beside a directive': (value) => merge([Object.assign(value, { extends: [] })]),
  'in the overrides': (value) => merge([{}], { overrides: Object.assign(value, { unset: undefined }) }),
  'under a pattern of pathKeys': (value) => merge([value], { pathKeys: ['*.*.out'] }),
  'under the merge option': (value) => merge([{}, value], { merge: Object.assign }),
};

for (const [situation, load] of Object.entries(situations)) {
  test(`a getter runs at its first read, ${situation}`, () => {
    let runs = 0;
    const source = {
      sky: 1,
      get old() {
        runs++;
        return { sky: this.sky };
      },
    };
    const { o } = load({ o: source });
    assert.equal(runs, 0);
    assert.deepEqual([o.old, o.old, runs], [{ sky: 1 }, { sky: 1 }, 1]);
    o.old = 2;
    assert.deepEqual([o.old, source.old], [2, { sky: 1 }]);
  });

  test(`proxies and non-enumerable members are kept, ${situation}`, () => {
    const anyKey = new Proxy({}, { get: (_, key) => key });
    const state = {};
    const { o } = load({ o: Object.defineProperty({ anyKey }, 'state', { value: state }) });
    assert.ok(o.anyKey === anyKey && o.state === state);
    assert.ok(!Object.keys(o).includes('state'));
  });
}

test('a getter that another layer competes with takes part in the merge', () => {
  const withGetter = (value) => Object.defineProperty({}, 'o', { get: () => value, enumerable: true });
  assert.deepEqual(merge([withGetter({ a: 1 }), withGetter({ b: 2 })]), { o: { a: 1, b: 2 } });
});

test('an object merged with itself is unchanged, whatever lies around the two', () => {
  const plugin = { endings: ['.x'] };
  const endingsOf = (...plugins) => merge(plugins.map((p) => ({ p }))).p.endings;
  assert.deepEqual(endingsOf(plugin, plugin), ['.x']);
  assert.deepEqual(endingsOf(plugin, plugin, { endings: ['.y'] }), ['.x', '.y']);
  assert.deepEqual(endingsOf({ endings: ['.y'] }, plugin, plugin), ['.y', '.x']);
  assert.deepEqual(endingsOf(plugin, { endings: ['.x'] }), ['.x', '.x']);
});

test('what a pattern of pathKeys only passes through keeps its identity', () => {
  const shared = { endings: ['.x'], lookUp: new Proxy({ a: 1 }, {}) };
  const { p } = merge([{ p: shared }, { p: shared }], { pathKeys: ['*.*.*.out'] });
  assert.deepEqual(p.endings, ['.x']);
  assert.equal(p.lookUp, shared.lookUp);
});

test('an undefined in overrides sets nothing at any depth, but an empty object and an item stay', () => {
  const overrides = { server: { tls: { key: undefined } }, absent: { a: undefined }, empty: {}, items: [undefined] };
  assert.deepEqual(merge([{ server: false }], { overrides }), { server: false, empty: {}, items: [undefined] });
  assert.deepEqual(overrides.absent, { a: undefined });
});

test('empty defaults and unset overrides leave a config that is an array', () => {
  assert.deepEqual(merge([[1]], { defaults: {}, overrides: { port: undefined } }), [1]);
});

test.run();
