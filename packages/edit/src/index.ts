export { editText } from './edit-text.ts';
export type { UpdateOptions } from './file/options.ts';
export { type DryRunResult, type UpdateResult, update } from './file/update.ts';
export type { Edit, Format, KeyPath } from './types.ts';
