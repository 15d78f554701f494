export { assertFails } from './assert-fails.js';
export { npmInstall, pack, pnpm, registryIn, run, tarballIn } from './commands.js';
export { blocksOf, readPage } from './manual.js';
export { has, needs } from './needs.js';
export { captureOutput, restoringProcess, saveVariables } from './process-state.js';
export { createProject, link, utf16be, utf16le } from './project.js';
export {
  fixture,
  manualPages,
  packageEntry,
  plugins,
  publishedPackages,
  readManifest,
  repositoryRoot,
} from './repository.js';
export { scenarios } from './scenario.js';
export { stripTypes } from './strip-types.js';
export { caseCount, runTestFiles } from './test-runner.js';
