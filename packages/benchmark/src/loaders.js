// How each loader's documentation says to load a format. `cwd` is where the search starts, and `root` holds the config.
// A loader gives undefined for a format that it has no documented way to load.

/** Imports side by side, as the static imports of a tool load. */
function importDefaults(modules) {
  const entries = Object.entries(modules).filter(([, name]) => name);
  const imports = entries.map(([, name]) => `import('${name}')`);
  return `const [${entries.map(([variable]) => `{ default: ${variable} }`)}] = await Promise.all([${imports}]);`;
}

const rcName = (format) => (format === 'json' || format === 'yaml' ? `.donutrc.${format}` : undefined);

export const LOADERS = {
  Proloader(format) {
    const plugin = { json: 'json', yaml: 'yaml', ts: 'typescript' }[format];
    return {
      work: `${importDefaults({ load: '@proloader/core', plugin: plugin && `@proloader/plugin-${plugin}` })}
        return (await load('donut', { cwd, plugins: [${plugin ? 'plugin' : ''}] })).value;`,
    };
  },
  '@proload/core'(format) {
    const plugin = { json: 'json', yaml: 'yaml', ts: 'tsm' }[format];
    return {
      work: `${importDefaults({ load: '@proload/core', plugin: plugin && `@proload/plugin-${plugin}` })}
        ${plugin ? 'load.use([plugin]);' : ''}
        return (await load('donut', { cwd })).value;`,
    };
  },
  cosmiconfig: (format) => ({
    fileName: rcName(format),
    work: `const { cosmiconfig } = await import('cosmiconfig');
      return (await cosmiconfig('donut', { searchStrategy: 'global' }).search(cwd)).config;`,
  }),
  lilconfig(format) {
    if (format === 'ts') return undefined;
    const forYaml =
      "{ searchPlaces: ['package.json', '.donutrc.yaml'], loaders: { '.yaml': (_, text) => yaml.parse(text) } }";
    return {
      fileName: rcName(format),
      work: `${importDefaults({ library: 'lilconfig', yaml: format === 'yaml' && 'yaml' })}
        return (await library.lilconfig('donut', ${format === 'yaml' ? forYaml : '{}'}).search(cwd)).config;`,
    };
  },
  // c12 does not search upwards, so it is told the folder.
  c12: (format) => ({
    work: `const { loadConfig } = await import('c12');
      return (await loadConfig({ name: 'donut', cwd: root, packageJson: ${format === 'key'} })).config;`,
  }),
  unconfig(format) {
    if (format === 'yaml') return undefined;
    // Without `merge`, it stops at the first package.json, which lacks the key.
    const source =
      format === 'key'
        ? "{ files: 'package.json', extensions: [], rewrite: (manifest) => manifest?.donut }"
        : "{ files: 'donut.config' }";
    return {
      work: `const { loadConfig } = await import('unconfig');
        return (await loadConfig({ cwd, sources: [${source}], merge: ${format === 'key'} })).config;`,
    };
  },
};
