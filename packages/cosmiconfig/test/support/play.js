// Plays generated cases on cosmiconfig and on this package.
import { createRequire } from 'node:module';
import path from 'node:path';
import { inspect } from 'node:util';
import { createProject, packageEntry } from '@proloader/devkit';
import { generateCases } from './cases.js';

const require = createRequire(import.meta.url);

const LOADERS = {
  plain: () => ({}),
  special: ({ defaultLoaders }) => ({ '.special': defaultLoaders['.yaml'], '.mjs': (_path, content) => ({ content }) }),
  fallback: ({ defaultLoaders }) => ({ default: (_path, content) => content.length, noExt: defaultLoaders['.json'] }),
  declining: () => ({ default: () => undefined, '.yml': () => null, '.js': () => null }),
};

const TRANSFORMS = {
  wrap: (result, count) => ({ ...result, config: { was: result?.config, count } }),
  drop: () => null,
};

/** The wording is compared where cosmiconfig passes on that of a parser or of the config. */
function describeError({ name, code, filepath, message, mark }) {
  const isPassedOn = ['JSONError', 'YAMLException', 'RangeError'].includes(name);
  const label = /^(No loader specified|Missing loader|Self-import|Circular import)/.exec(message)?.[0];
  return { thrown: name, code, filepath, line: mark?.line, message: isPassedOn ? message : label };
}

function createExplorer(api, { isSync, options: { loaders, transform, stopDir, ...rest } }, at) {
  const options = { ...rest, stopDir: stopDir && at(stopDir), loaders: LOADERS[loaders](api) };
  let count = 0;
  // The count shows each result that came from a cache.
  if (transform) options.transform = (result) => TRANSFORMS[transform](result, count++);
  return (isSync ? api.cosmiconfigSync : api.cosmiconfig)('donut', options);
}

/** Every system's variable for the user's directories points into the project. Returns the tool's directory. */
function enter({ at }) {
  const home = at('home');
  Object.assign(process.env, { HOME: home, USERPROFILE: home, XDG_CONFIG_HOME: at('user'), APPDATA: at('user') });
  process.chdir(at('home/app'));
  const directory = path.relative(at(), require('env-paths')('donut', { suffix: '' }).config);
  return directory.startsWith('..') ? 'unused' : directory;
}

async function play(api, testCase) {
  // The manifest keeps a 'project' search, and Node's search for a package type, inside the project.
  const project = createProject({ 'package.json': {}, 'home/app/src/index.css': '' });
  const userDirectory = enter(project);
  const entries = testCase.entries.map(([name, text]) => [name.replace(/^global/, userDirectory), text]);
  project.write(Object.fromEntries([...testCase.bases, ...entries]));

  const outcomes = [];
  try {
    const explorer = createExplorer(api, testCase, project.at);
    for (const [method, target, data] of testCase.calls) {
      const name = typeof target === 'number' ? entries[target % entries.length][0] : target;
      if (method === 'write') project.write({ [name]: data });
      else outcomes.push(await (async () => explorer[method](name && project.at(name)))().catch(describeError));
    }
  } catch (error) {
    outcomes.push(describeError(error));
  }
  const root = inspect(project.at()).slice(1, -1);
  return outcomes.map((outcome) =>
    inspect(outcome, { depth: null, compact: true, breakLength: Infinity }).replaceAll(root, ''),
  );
}

/** Returns what each call gave. It changes the working directory and the variables of the process. */
export async function playCases(seed, count) {
  const played = [];
  for (const testCase of generateCases(seed, count)) {
    const expected = await play(require('cosmiconfig'), testCase);
    const actual = await play(require(packageEntry('cosmiconfig')), testCase);
    played.push({ testCase: { ...testCase, bases: testCase.bases.slice(0, 3) }, expected, actual });
  }
  return played;
}
