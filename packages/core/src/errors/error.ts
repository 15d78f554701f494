import type { SchemaIssue } from '../types/config.ts';

export interface ProloadErrorDetails {
  message?: string | undefined;
  /** Default: `ERR_PROLOAD_INVALID`. */
  code?: string | undefined;
  filePath?: string | undefined;
  /** From 1. */
  line?: number | undefined;
  /** From 1. */
  column?: number | undefined;
  cause?: unknown;
  issues?: SchemaIssue[] | undefined;
}

export class ProloadError extends Error {
  override name = 'ProloadError';
  code: string;
  declare filePath?: string;
  declare line?: number;
  declare column?: number;
  declare cause?: unknown;
  declare issues?: SchemaIssue[];

  constructor({ message, code, cause, ...details }: ProloadErrorDetails = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code || 'ERR_PROLOAD_INVALID';
    Object.assign(this, Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined)));
  }
}

type Fault = 'NOT_FOUND' | 'INVALID' | 'PARSE' | 'EXTENDS' | 'CYCLE' | 'SCHEMA' | 'ASYNC' | 'UNTRUSTED' | 'LIMIT';

export function fault(kind: Fault, message: string, details: ProloadErrorDetails = {}): ProloadError {
  return new ProloadError({ ...details, message, code: `ERR_PROLOAD_${kind}` });
}
