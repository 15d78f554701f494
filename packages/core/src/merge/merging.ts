// Merges several layers, and explains the merge. One entry, so that the build puts it in one lazy file.
export { trace } from './explain.ts';
export { mergeLayers, recordMerge } from './layers.ts';
export { isFromFile } from './rules.ts';
export { withoutUnset } from './without-unset.ts';
