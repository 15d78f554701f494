// How each loader does a job at its fastest, within what its documentation offers.
// In these scripts, `cwd` is where the search starts and `root` is the directory that holds the config.
import { nodeMajor, OURS } from './compare.ts';

export type Format = 'mjs' | 'cjs' | 'json' | 'yaml' | 'ts';

/** Returns the work of each set-up that is worth trying, and none for a format that the loader cannot read. */
export type Loader = (format: Format) => string[];

const PLUGINS: Partial<Record<Format, { name: string; extensions: string[] }>> = {
  json: { name: 'json', extensions: ['json', 'jsonc', 'json5'] },
  yaml: { name: 'yaml', extensions: ['yaml', 'yml'] },
  ts: { name: 'typescript', extensions: ['ts', 'tsx', 'mts', 'cts'] },
};

// Neither is faster at every size.
const YAML_PARSERS = ['js-yaml', 'js-yaml-4'];

export const COSMICONFIG = nodeMajor >= 24 ? 'cosmiconfig-10' : 'cosmiconfig';

const extensionsFor = (format: Format): string[] => ['js', 'cjs', 'mjs', ...(PLUGINS[format]?.extensions ?? [])];

/** The files that Proloader tries in each directory, in its order, with the plugin for this format. */
function searchPlaces(format: Format): string[] {
  const names = extensionsFor(format).map((extension) => `donut.config.${extension}`);
  return [...names, ...names.map((name) => `config/${name}`), 'package.json'];
}

/** The options of lilconfig and cosmiconfig for the same search. `loader` reads the extensions of the format. */
export function explorerOptions(format: Format, loader?: string): string {
  const loaders = (PLUGINS[format]?.extensions ?? []).map((extension) => `'.${extension}': ${loader}`);
  return `searchPlaces: ${JSON.stringify(searchPlaces(format))}, loaders: { ${loaders} }`;
}

export const PARSE_JSON = '(_, text) => JSON.parse(text)';

/** Imports side by side, as the static imports of a tool load. Keys are binding patterns. */
function importAll(modules: Record<string, string | undefined>): string {
  const wanted = Object.entries(modules).filter(([, name]) => name);
  const imports = wanted.map(([, name]) => `import('${name}')`);
  return `const [${wanted.map(([pattern]) => pattern)}] = await Promise.all([${imports}]);`;
}

/** For a loader that is handed its parser: one set-up for each YAML parser, or a single one without. */
const withEachParser = (format: Format, setUp: (parser?: string) => string): string[] =>
  format === 'yaml' ? YAML_PARSERS.map(setUp) : [setUp()];

const proloader: Loader = (format) => {
  const plugin = PLUGINS[format]?.name;
  return [
    `${importAll({ '{ load }': '@proloader/core', '{ default: plugin }': plugin && `@proloader/plugin-${plugin}` })}
    return (await load('donut', { cwd, plugins: [${plugin ? 'plugin' : ''}] })).value;`,
  ];
};

const proload: Loader = (format) => {
  const plugin = format === 'ts' ? 'tsm' : PLUGINS[format]?.name;
  return [
    `${importAll({ '{ default: load }': '@proload/core', '{ default: plugin }': plugin && `@proload/plugin-${plugin}` })}
    ${plugin ? 'load.use([plugin]);' : ''}
    return (await load('donut', { cwd })).value;`,
  ];
};

const cosmiconfig: Loader = (format) => {
  const loader = format === 'json' ? PARSE_JSON : `defaultLoaders['.${format}']`;
  return [
    `const { cosmiconfig, defaultLoaders } = await import('${COSMICONFIG}');
    const explorer = cosmiconfig('donut', { searchStrategy: 'global', ${explorerOptions(format, loader)} });
    return (await explorer.search(cwd)).config;`,
  ];
};

const lilconfig: Loader = (format) => {
  if (format === 'ts') return [];
  return withEachParser(format, (parser) => {
    const options = explorerOptions(format, parser ? '(_, text) => yaml.load(text)' : PARSE_JSON);
    return `${importAll({ '{ lilconfig }': 'lilconfig', yaml: parser })}
      return (await lilconfig('donut', { ${options} }).search(cwd)).config;`;
  });
};

// c12 does not search upwards, so it is told the directory.
const c12: Loader = (format) => [
  `const { loadConfig } = await import('c12');
  const jitiOptions = { tryNative: ${format === 'mjs' || format === 'cjs'} };
  const options = { name: 'donut', cwd: root, rcFile: false, jitiOptions };
  return (await loadConfig(options)).config;`,
];

const IMPORT_FILE = "async (file) => (await import(process.getBuiltinModule('url').pathToFileURL(file))).default";

const UNCONFIG_PARSERS: Record<Format, string> = {
  mjs: IMPORT_FILE,
  cjs: IMPORT_FILE,
  json: "'json'",
  yaml: "(file) => yaml.load(process.getBuiltinModule('fs').readFileSync(file, 'utf8'))",
  ts: "'import'",
};

// unconfig walks up once for each source, so it is given only the one that holds the config.
const unconfig: Loader = (format) =>
  withEachParser(
    format,
    (parser) => `${importAll({ '{ loadConfig }': 'unconfig', yaml: parser })}
      const extensions = ${JSON.stringify(extensionsFor(format))};
      const sources = [{ files: 'donut.config', extensions, parser: ${UNCONFIG_PARSERS[format]} }];
      return (await loadConfig({ cwd, sources })).config;`,
  );

// Node does not search, so it is told the file.
const typeStripping: Loader = (format) =>
  format === 'ts' ? [`return (${IMPORT_FILE})(root + '/donut.config.ts');`] : [];

export const LOADERS: Record<string, Loader> = {
  [OURS]: proloader,
  lilconfig,
  cosmiconfig,
  c12,
  unconfig,
  '@proload/core': proload,
  ...(nodeMajor >= 24 && { 'Type stripping': typeStripping }),
};

const ALL_FORMATS = ['json', 'yaml', 'toml', 'typescript'];

/** Statements that declare `loadFile(filePath)`, which reads every format. */
export const LOAD_FILE = `import { loadSync } from '@proloader/core';
  ${ALL_FORMATS.map((name) => `import ${name}Plugin from '@proloader/plugin-${name}';`).join('\n')}
  const plugins = [${ALL_FORMATS.map((name) => `${name}Plugin`)}];
  const loadFile = (filePath) => loadSync('donut', { filePath, plugins }).value;`;
