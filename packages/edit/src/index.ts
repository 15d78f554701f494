export type { Position } from '@proloader/common/positions';
export { code } from './arguments.ts';
export type {
  DataEdit,
  Edit,
  Format,
  ImportEdit,
  KeyPath,
  MoveEdit,
  Reading,
  Rewrite,
  UpdateOptions,
  WrapEdit,
} from './base/types.ts';
export type { Code } from './base/values.ts';
export { editText } from './edit-text.ts';
export { formatOf } from './file/target.ts';
export { type DryRunResult, type UpdateResult, update } from './file/update.ts';
export { createReader, locate, type Reader, readValue } from './reader.ts';
