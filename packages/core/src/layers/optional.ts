// One entry, so that the build puts these in one lazy file.
export { matchesKeyPattern, parseKeyPath } from '../keys/key-path.ts';
export { readMergeRules, readPattern, readSearchPlace } from '../keys/read-options.ts';
export { findExtraFiles } from '../search/extra-files.ts';
export { withBlocks } from './blocks.ts';
export { LoadHooks } from './hooks.ts';
export { applyKeyOptions, resolveSchemaDefaults } from './key-options.ts';
