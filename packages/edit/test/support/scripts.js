// Runs a script, to see what an edit really did.

const isObject = (value) => typeof value === 'object';

/** Merges as Vite's does: objects at every depth, arrays joined, and a null skipped. */
function mergeConfig(below, above) {
  const merged = { ...below };
  for (const [key, value] of Object.entries(above)) {
    const old = merged[key];
    if (value == null) continue;
    if (old == null) merged[key] = value;
    else if (Array.isArray(old) || Array.isArray(value)) merged[key] = [old, value].flat();
    else merged[key] = isObject(old) && isObject(value) ? mergeConfig(old, value) : value;
  }
  return merged;
}

const imports = {
  mergeConfig,
  defineConfig: (config) => config,
  withImported: (config) => config,
  compose: (wrapper) => wrapper,
  preset: () => ({ port: 7, plugins: ['preset'] }),
};

/** The result of a CommonJS script, which can use the functions above as if it had imported them. */
export function run(text) {
  const module = {};
  const require = (name) => () => name;
  new Function('module', 'require', ...Object.keys(imports), text)(module, require, ...Object.values(imports));
  return JSON.parse(JSON.stringify(typeof module.exports === 'function' ? module.exports() : module.exports));
}
