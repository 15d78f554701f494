// A fresh clone with its tarballs, and the shell of a user who follows the docs.
import path from 'node:path';
import { blocksOf, createProject, npmInstall, pnpm, repositoryRoot, run } from '@proloader/devkit';

const PLACEHOLDER = '/path/to/proloader';

const store = createProject({ 'package.json': { private: true } });
npmInstall(store.at(), '@yarnpkg/cli-dist@4.18.1', pnpm.at(-1));

const env = {
  PATH: [store.at('node_modules/.bin'), process.env.PATH].join(path.delimiter),
  YARN_NPM_REGISTRY_SERVER: run(store.at(), ['npm', 'config', 'get', 'registry']).stdout.trim(),
  YARN_GLOBAL_FOLDER: store.at('yarn'),
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  YARN_ENABLE_TELEMETRY: 'false',
};

/** The clone has the last commit, not the files in the checkout. */
export const clone = createProject();
run(clone.at(), ['git', 'clone', '--quiet', repositoryRoot, '.']);

/** A page's code blocks, with the clone's path in them. */
export const blocksFor = (page) =>
  blocksOf(page).map((block) => ({ ...block, code: block.code.replaceAll(PLACEHOLDER, clone.at()) }));

/** The first line of a page's `sh` blocks that matches. */
export function commandIn(page, pattern) {
  const lines = blocksFor(page).flatMap(({ language, code }) => (language === 'sh' ? code.split('\n') : []));
  const command = lines.find((line) => pattern.test(line));
  if (!command) throw new Error(`${page} has no command like ${pattern}.`);
  return command;
}

/** Runs a command line, with npm, pnpm and yarn on the PATH. */
export const shell = (cwd, commandLine) => run(cwd, ['sh', '-ec', commandLine], env);

shell(clone.at(), commandIn('README.md', / tarballs\b/));
