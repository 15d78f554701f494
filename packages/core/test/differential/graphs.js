// Generates import graphs with cycles, re-exports and top-level await. Each module logs what it can see.
import fc from 'fast-check';

const SIZE = 6;
const nameOf = (index) => (index === 0 ? 'donut.config.mjs' : `m${index}.mjs`);

/** Each gives a declaration, and an expression that reads what it imports. */
const EDGES = {
  effect: (_to, from) => [`import ${from};`],
  value: (to, from, id) => [`import { value${to} as ${id} } from ${from};`, id],
  hoisted: (to, from, id) => [`import { hoisted${to} as ${id} } from ${from};`, `${id}()`],
  namespace: (_to, from, id) => [`import * as ${id} from ${from};`, `Reflect.ownKeys(${id}).map(String).join()`],
  star: (_to, from) => [`export * from ${from};`],
  renamed: (to, from, id) => [`export { value${to} as ${id} } from ${from};`],
  nested: (_to, from, id) => [`export * as ${id} from ${from};`],
};

function sourceOf({ edges, awaits }, index, version) {
  const parts = edges.map(([kind, to], at) => EDGES[kind](to, `"./${nameOf(to)}"`, `import${index}_${at}`));
  const reads = parts.flatMap(([, read]) => (read ? `try { log(${read}) } catch (error) { log(error.name) }` : []));
  return [
    ...parts.map(([declaration]) => declaration),
    `log("start ${index}");`,
    ...reads,
    awaits ? 'await null;' : '',
    `export let value${index} = ${version};`,
    `export function hoisted${index}() { return "hoisted ${index}" }`,
    ...reads,
    `value${index}++;`,
    'export default {};',
  ].join('\n');
}

const edge = fc.tuple(fc.constantFrom(...Object.keys(EDGES)), fc.nat(SIZE - 1));
const module = fc.record({
  edges: fc.array(edge, { minLength: 1, maxLength: 3 }),
  awaits: fc.nat(9).map((n) => n === 3),
});
const graph = fc.array(module, { minLength: SIZE, maxLength: SIZE });

/** Each program comes with an edit to a module that the config imports. */
export function generateGraphs(seed, count) {
  return fc.sample(graph, { seed, numRuns: count, unbiased: true }).map((modules) => {
    const [, edited] = modules[0].edges.at(-1);
    return {
      files: Object.fromEntries(modules.map((each, index) => [nameOf(index), sourceOf(each, index, 10)])),
      edit: { [nameOf(edited)]: sourceOf(modules[edited], edited, 20) },
    };
  });
}
