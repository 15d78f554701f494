// A user with npm, pnpm and Yarn, who follows the docs in a fresh clone.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProject, npmInstall, pnpm, registryIn, repositoryRoot, run } from '@proloader/devkit';
import { followDocs } from './follow-docs.js';

const store = createProject({ 'package.json': { private: true } });
npmInstall(store.at(), '@yarnpkg/cli-dist@4.18.1', pnpm.at(-1));

const env = {
  PATH: [store.at('node_modules/.bin'), process.env.PATH].join(path.delimiter),
  YARN_NPM_REGISTRY_SERVER: registryIn(store.at()),
  YARN_GLOBAL_FOLDER: store.at('yarn'),
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_ENABLE_TELEMETRY: 'false',
};

/** The clone has the last commit alone, and not the files in the checkout. */
export function inFreshClone(moreEnv = {}) {
  const { at } = createProject();
  run(at(), ['git', 'clone', '--quiet', '--depth=1', pathToFileURL(repositoryRoot).href, '.']);
  return followDocs(at(), { ...env, ...moreEnv });
}
