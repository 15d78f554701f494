import { formatOfExtension } from '@proloader/common/formats';
import { isObject } from '@proloader/common/values';
import type { KeyPath, Layer, SchemaIssue, Warning } from '../types/config.ts';
import type { Request } from '../types/load.ts';

type Fault = 'NOT_FOUND' | 'INVALID' | 'PARSE' | 'EXTENDS' | 'CYCLE' | 'SCHEMA' | 'ASYNC' | 'UNTRUSTED' | 'LIMIT';

export type ErrorCode = `ERR_PROLOAD_${Fault | 'EDIT'}`;

// Any string fits, and an editor still completes the known codes.
type AnyCode = ErrorCode | (string & {});

export interface ProloadErrorDetails {
  message?: string | undefined;
  /** Default: `ERR_PROLOAD_INVALID`. */
  code?: AnyCode | undefined;
  filePath?: string | undefined;
  /** From 1. */
  line?: number | undefined;
  /** From 1. */
  column?: number | undefined;
  /** Where the faulty entry is written, from the top of `filePath`. */
  keyPath?: KeyPath | undefined;
  /** The name of the variable at fault. */
  variable?: string | undefined;
  /** The flag at fault, such as `--port`. */
  flag?: string | undefined;
  cause?: unknown;
  issues?: SchemaIssue[] | undefined;
}

export class ProloadError extends Error {
  override name = 'ProloadError';
  code: AnyCode;
  declare filePath?: string;
  declare line?: number;
  declare column?: number;
  declare keyPath?: KeyPath;
  declare variable?: string;
  declare flag?: string;
  declare cause?: unknown;
  declare issues?: SchemaIssue[];

  constructor({ message, code, cause, ...details }: ProloadErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code || 'ERR_PROLOAD_INVALID';
    Object.assign(this, Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined)));
  }
}

export function fault(kind: Fault, message: string, details: ProloadErrorDetails = {}): ProloadError {
  return new ProloadError({ ...details, message, code: `ERR_PROLOAD_${kind}` });
}

/** Plugins do not import core, so they mark their own errors with a code. */
export function hasProloadCode(error: unknown): boolean {
  return String((error as ProloadError | undefined)?.code).startsWith('ERR_PROLOAD_');
}

/** Names a value of an option or an argument in a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string')
    return `the text ${JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

/** Names a value of a config, which no error may quote. */
export function describeSetting(value: unknown): string {
  if (value === '') return 'an empty string';
  return /string|number|bigint/.test(typeof value) ? `a ${typeof value}` : describeValue(value);
}

/** Names a layer in a message. */
export function describeLayer({ kind, name, filePath }: Pick<Layer, 'kind' | 'name' | 'filePath'>): string {
  if (name) return `the ${kind} ${name}${filePath ? ` of ${filePath}` : ''}`;
  // Only `overrides` can bring a preset that has no file.
  return filePath ?? `the ${kind === 'preset' ? 'overrides' : kind}`;
}

/** The field under which an error, an issue or a warning names a layer that a plugin has added. */
export function nameFieldOf({ kind, name }: Layer): { variable?: string; flag?: string } {
  return name ? { [kind]: name } : {};
}

/** The package that reads an extension, where that is one of ours. */
export function pluginNameFor(extension: string): string | undefined {
  const format = formatOfExtension(extension);
  return extension && format && format !== 'javascript' ? `@proloader/plugin-${format}` : undefined;
}

/** Gives each warning once for a load or a loader. */
export function warn({ onWarning, memory }: Request, warning: Warning): void {
  if (memory.warned.has(warning.message)) return;
  onWarning?.(warning);
  // Not earlier: a listener that throws must fail the next load too.
  memory.warned.add(warning.message);
}
