import type { KeyPath, SchemaIssue } from '../types/config.ts';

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
  /** True where `dataOnly` took the reason out, because the file lies outside the project. */
  isWithheld?: true | undefined;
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
  declare isWithheld?: true;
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
