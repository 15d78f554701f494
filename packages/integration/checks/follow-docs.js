// The shell of a user who follows the docs.
import assert from 'node:assert/strict';
import { blocksOf, createProject, run } from '@proloader/devkit';

const PLACEHOLDER = '/path/to/proloader';

/** For a user whose clone of this repository is at `clonePath`, and whose shell has the variables `env`. */
export function followDocs(clonePath, env = {}) {
  /** A page's code blocks, with the clone's path in them. */
  const blocksFor = (page) =>
    blocksOf(page).map((block) => ({ ...block, code: block.code.replaceAll(PLACEHOLDER, clonePath) }));

  /** By name, the last text that a page gives each file. */
  const filesIn = (page) =>
    Object.fromEntries(
      blocksFor(page).flatMap(({ kind, fileName, code }) => (kind === 'file' ? [[fileName, code]] : [])),
    );

  /** The first line of a page's `sh` blocks that matches. */
  function commandIn(page, pattern) {
    const lines = blocksFor(page).flatMap(({ language, code }) => (language === 'sh' ? code.split('\n') : []));
    const command = lines.find((line) => pattern.test(line));
    if (!command) throw new Error(`${page} has no command like ${pattern}.`);
    return command;
  }

  const shell = (cwd, commandLine) => run(cwd, ['sh', '-ec', commandLine], env);

  return {
    clonePath,
    blocksFor,
    filesIn,
    commandIn,
    shell,
    packTarballs: () => shell(clonePath, commandIn('README.md', / tarballs\b/)),

    assertDemoPrints() {
      assert.match(
        shell(clonePath, commandIn('README.md', / demo\b/)).stdout,
        /toppings: \[ 'sprinkles', 'hazelnuts' \]/,
      );
    },

    /** Runs the command `install` in a new project, and then the README's example with the command `node`. */
    assertExampleRuns(install, node = 'node') {
      const { at, write } = createProject({ 'package.json': { private: true } });
      shell(at(), install);
      const { 'donut.mjs': example, 'donut.config.yaml': config } = filesIn('README.md');
      write({ 'donut.mjs': example });
      assert.equal(shell(at(), `${node} donut.mjs`).stdout, "{ port: 3000, glaze: 'sugar' }\n");
      write({ 'donut.config.yaml': config });
      assert.throws(() => shell(at(), `${node} donut.mjs`), /donut\.config\.yaml:2:1/);
      shell(at(), `${node} donut.mjs config set glaze maple`);
      assert.equal(shell(at(), `${node} donut.mjs`).stdout, "{ port: 8080, glaze: 'maple' }\n");
    },
  };
}
