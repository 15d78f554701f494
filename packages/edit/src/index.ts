export type { Position } from '@proloader/common/positions';
export { code } from './code.ts';
export { editText } from './edit-text.ts';
export { formatOf } from './file/format-of.ts';
export type { UpdateOptions } from './file/options.ts';
export { type DryRunResult, type UpdateResult, update } from './file/update.ts';
export { createReader, locate, type Reader, readValue } from './reader.ts';
export type {
  DataEdit,
  Edit,
  Format,
  ImportEdit,
  KeyPath,
  MoveEdit,
  Reading,
  Rewrite,
  WrapEdit,
} from './types.ts';
export type { Code } from './values.ts';
