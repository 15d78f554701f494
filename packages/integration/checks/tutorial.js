// The tutorial's tool, as its author builds it and as a user gets it.
import assert from 'node:assert/strict';
import { createProject } from '@proloader/devkit';

const PAGE = 'docs/tutorial.md';
const EXEC = { npm: 'npx', pnpm: 'pnpm exec' };

/** Builds the tool. `follow` runs more of the tutorial's commands there. */
export function buildTool({ filesIn, commandIn, shell }, manager) {
  const sources = Object.entries(filesIn(PAGE)).filter(([name]) => /^(package\.json|tsconfig\.json|src\/)/.test(name));
  const tool = createProject(Object.fromEntries(sources));
  const commandLike = (pattern) => commandIn(PAGE, pattern).replace(/^npm/, manager);
  const follow = (...patterns) => {
    for (const pattern of patterns) shell(tool.at(), commandLike(pattern));
  };
  follow(/^npm install$/, /^npm run build/);
  return { tool, follow, commandLike };
}

/** Runs the command `install` in a new project, and uses the tool there with the tutorial's configs. */
export function assertToolWorks({ filesIn, shell }, manager, install) {
  const { 'donut.config.ts': typed, 'donut.config.yaml': yaml } = filesIn(PAGE);
  const shop = createProject({
    'package.json': { private: true, type: 'module' },
    'tsconfig.json': { compilerOptions: { module: 'nodenext', strict: true, noEmit: true } },
    'donut.config.ts': typed,
  });
  const exec = (command) => shell(shop.at(), `${EXEC[manager]} ${command}`).stdout;
  shell(shop.at(), `${install} && ${manager} add typescript@7`);
  assert.equal(exec('donut --flavors Jam'), 'Pier Donuts\n-----------\nJam\n');

  assert.equal(exec('tsc'), '');
  shop.write({ 'donut.config.ts': typed.replace('width', '\nwidht') });
  assert.throws(() => exec('tsc'), /^donut\.config\.ts\(4,1\): error TS/m);

  const [, schema] = /\$schema=(.*)/.exec(yaml);
  assert.equal(JSON.parse(shop.read(schema)).properties.page.properties.width.minimum, 10);
}
