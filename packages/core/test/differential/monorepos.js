// Generates projects in which several configs, and the host, import shared files that have state.
import fc from 'fast-check';

export const CONFIGS = ['a', 'b', 'c'];
const SHARED = 5;

const indexes = (maxLength) => fc.uniqueArray(fc.nat(SHARED - 1), { minLength: 1, maxLength });
const project = fc.record({
  shared: fc.array(fc.record({ isCommonJs: fc.boolean(), imports: indexes(2) }), {
    minLength: SHARED,
    maxLength: SHARED,
  }),
  configs: fc.array(indexes(2), { minLength: CONFIGS.length, maxLength: CONFIGS.length }),
  held: indexes(3),
  editedConfig: fc.nat(CONFIGS.length - 1),
});

function describe({ shared, configs, held, editedConfig }, extension) {
  const nameOf = (index) => `s${index}.${shared[index].isCommonJs ? 'cjs' : 'mjs'}`;
  // No cycles, and CommonJS requires only CommonJS.
  const importsOf = (index) =>
    shared[index].imports.filter((to) => to > index && (shared[to].isCommonJs || !shared[index].isCommonJs));
  const reaches = (from, to) => from === to || importsOf(from).some((next) => reaches(next, to));
  const declarations = (targets, directory) =>
    targets.map((to) => `import s${to} from "${directory}/${nameOf(to)}";`).join(' ');

  function sharedText(index, version) {
    const value = `{ version: ${version}, pushed: [], below: [${importsOf(index).map((to) => `s${to}`)}] }`;
    if (!shared[index].isCommonJs) return `${declarations(importsOf(index), '.')} export default ${value}`;
    const requires = importsOf(index).map((to) => `const s${to} = require("./${nameOf(to)}");`);
    return `${requires.join(' ')} module.exports = ${value}`;
  }

  const configOf = (index) => `${CONFIGS[index]}/donut.config.${extension}`;
  const configText = (index, version) => `${declarations(configs[index], '..')}
    const push = (each) => { each.pushed.push("${CONFIGS[index]}"); each.below.forEach(push) };
    const below = [${configs[index].map((to) => `s${to}`)}];
    below.forEach(push);
    export default structuredClone({ version: ${version}, below })`;

  const editedFile = configs[0][0];
  const users = CONFIGS.map((_, index) => index).filter((index) =>
    configs[index].some((to) => reaches(to, editedFile)),
  );
  return {
    files: Object.fromEntries([
      ...shared.map((_, index) => [nameOf(index), sharedText(index, 1)]),
      ...configs.map((_, index) => [configOf(index), configText(index, 1)]),
    ]),
    configs: CONFIGS.map((_, index) => configOf(index)),
    held: held.map(nameOf),
    edits: [
      { name: configOf(editedConfig), text: configText(editedConfig, 2), affected: [editedConfig] },
      { name: nameOf(editedFile), text: sharedText(editedFile, 2), affected: users },
    ],
  };
}

/** Each project comes with an edit to one config and one to a shared file, and the configs that each affects. */
export function generateMonorepos(seed, count, extension) {
  return fc.sample(project, { seed, numRuns: count, unbiased: true }).map((each) => describe(each, extension));
}
