// The first load of a process: the time from the first import to the value.
import { compare, comparisonHeadings, OURS } from '../compare.ts';
import { configOfSize, mapValues, WRITERS } from '../documents.ts';
import { explorerOptions, type Format, LOADERS, type Loader, PARSE_JSON } from '../loaders.ts';
import type { Files, Project } from '../project.ts';
import type { Section } from '../report.ts';
import { type Sample, sampleScript } from '../sample.ts';

/** A config's value, and the files that hold it. */
type Contents = (port: number) => { value: object; files: Files };

interface Job {
  title: string;
  format: Format;
  contents: Contents;
  seconds: number;
  /** Each sample loads a text that no cache has seen. */
  isEdited?: boolean;
  /** Statements that run before the clock starts. */
  prepare?: string;
}

const MANIFEST = { name: 'root', type: 'module' };
const START = 'a/b/c/d/e';
const TREE = { 'package.json': MANIFEST, 'a/b/package.json': { name: 'inner' }, [`${START}/index.js`]: '' };

function samplerOf(
  project: Project,
  directory: string,
  { contents, isEdited, prepare = '' }: Job,
  work: string,
): () => Sample {
  const writeConfig = (port: number) => {
    const { value, files } = contents(port);
    project.write(files, directory);
    return value;
  };
  project.write(TREE, directory);
  const unedited = writeConfig(1);
  const [root, cwd] = [directory, `${directory}/${START}`].map((place) => JSON.stringify(project.at(place)));
  // Any tool has these three by the time that it loads its config.
  const setup = `import 'node:fs'; import 'node:path'; import 'node:module'; const root = ${root}, cwd = ${cwd}; ${prepare}`;
  // A peer's cache on disk outlives this run, so the clock gives the new value.
  return () => sampleScript(project, { setup, work }, isEdited ? writeConfig(Date.now()) : unedited);
}

function sectionOf(name: string, loaders: Record<string, Loader>, jobs: Record<string, Job>): Section {
  return {
    headings: comparisonHeadings('Config', Object.keys(loaders)),
    rows: mapValues(jobs, (job, row) => ({ peers }) => {
      const field = mapValues(loaders, (loader) =>
        loader(job.format).map((work) => samplerOf(peers, `work/${name}-${row}`, job, work)),
      );
      return [job.title, ...compare(field, job.seconds)];
    }),
  };
}

function small(filesOf: (json: string, port: number) => Files): Contents {
  return (port) => {
    const value = { port, tags: ['a', 'b'] };
    return { value, files: filesOf(JSON.stringify(value), port) };
  };
}

const typed = (literal: string) =>
  `const config: { port: number; tags: string[] } = ${literal};\nexport default config;`;

const SMALL = {
  mjs: small((json) => ({ 'donut.config.mjs': `export default ${json};` })),
  cjs: small((json) => ({ 'donut.config.cjs': `module.exports = ${json};` })),
  json: small((json) => ({ 'donut.config.json': json })),
  yaml: small((_, port) => ({ 'donut.config.yaml': `port: ${port}\ntags:\n  - a\n  - b\n` })),
  ts: small((json) => ({ 'donut.config.ts': typed(json) })),
};

const smallJob = (format: Format): Job => ({ title: `\`.${format}\``, format, contents: SMALL[format], seconds: 11 });

export const cold = sectionOf('cold', LOADERS, {
  json: smallJob('json'),
  yaml: smallJob('yaml'),
  mjs: smallJob('mjs'),
  cjs: smallJob('cjs'),
  ts: smallJob('ts'),
  'ts-edited': { ...smallJob('ts'), title: '`.ts`, just edited', isEdited: true },
});

function largeJob(format: 'json' | 'yaml' | 'ts', title: string, seconds: number): Job {
  const contents: Contents = (port) => {
    const value = { ...configOfSize(format, 2e6), port };
    return { value, files: { [`donut.config.${format}`]: WRITERS[format](value) } };
  };
  return { title, format, contents, seconds };
}

export const large = sectionOf('large', LOADERS, {
  json: largeJob('json', '2 MB of JSON', 11),
  yaml: largeJob('yaml', '2 MB of YAML', 15),
  ts: { ...largeJob('ts', '2 MB of TypeScript, just edited', 30), isEdited: true },
});

const ZOD = "import { z } from 'zod'; const schema = z.object({ port: z.number(), tags: z.array(z.string()) });";

const WITH_FLAGS: Record<string, Loader> = {
  [OURS]: () => [
    `const { defineTool } = await import('@proloader/tool');
    let result;
    await defineTool('donut', { schema }).run(({ value }) => (result = value), { cwd, flags });
    return result;`,
  ],
  'commander and cosmiconfig 9': (format) => [
    `const [{ program }, { cosmiconfig, defaultLoaders }] = await Promise.all([import('commander'), import('cosmiconfig')]);
    const given = program.option('--port <number>', '', Number).option('--tags <tag...>').parse(flags, { from: 'user' }).opts();
    const options = { searchStrategy: 'global', ${explorerOptions(format, "defaultLoaders['.yaml']")} };
    return schema.parse({ ...(await cosmiconfig('donut', options).search(cwd)).config, ...given });`,
  ],
  'parseArgs and lilconfig': (format) =>
    (LOADERS.lilconfig as Loader)(format).map(
      (work) => `const options = { port: { type: 'string' }, tags: { type: 'string', multiple: true } };
      const { values } = process.getBuiltinModule('util').parseArgs({ args: flags, options });
      const config = await (async () => { ${work} })();
      return schema.parse({ ...config, ...values, ...(values.port && { port: Number(values.port) }) });`,
    ),
};

const flagsJob = (title: string, flags: string[], given: object): Job => ({
  ...smallJob('yaml'),
  title,
  contents: (port) => ({ ...SMALL.yaml(port), value: { ...SMALL.yaml(port).value, ...given } }),
  prepare: `${ZOD} const flags = ${JSON.stringify(flags)};`,
});

export const tool = sectionOf('tool', WITH_FLAGS, {
  none: flagsJob('No flag', [], {}),
  some: flagsJob('Three flags', ['--port', '80', '--tags', 'c', '--tags', 'd'], { port: 80, tags: ['c', 'd'] }),
});

const REQUIRE = "const require = process.getBuiltinModule('module').createRequire(import.meta.url);";

const SYNC_LOADERS: Record<string, Loader> = {
  [OURS]: (format) => [
    `${REQUIRE} const { loadSync } = require('@proloader/core');
    const plugins = [${format === 'json' ? "require('@proloader/plugin-json')" : ''}];
    return loadSync('donut', { cwd, plugins }).value;`,
  ],
  lilconfig: (format) => [
    `${REQUIRE} const { lilconfigSync } = require('lilconfig');
    const options = { ${explorerOptions(format, PARSE_JSON)} };
    options.loaders['.mjs'] = require;
    return lilconfigSync('donut', options).search(cwd).config;`,
  ],
};

export const commonJs = sectionOf('commonjs', SYNC_LOADERS, {
  cjs: { ...smallJob('cjs'), seconds: 4 },
  json: { ...smallJob('json'), seconds: 4 },
});
