import type { LoadHost, WarningCode } from '@proloader/core';

export interface Variable {
  name: string;
  value: string;
  /** Where it is written, if it came from a file. */
  filePath?: string;
  line?: number;
  column?: number;
  /** Makes the error for a line that cannot be read. Other programs share the file, so that matters only on use. */
  toError?: () => Error;
  /** Why the value may not be what its author meant. */
  doubt?: string | undefined;
  /** The variable of the same name that an earlier line or file has. */
  previous?: Variable | undefined;
}

/** Windows ignores the case of a variable's name. */
export const comparable = (name: string): string => (process.platform === 'win32' ? name.toUpperCase() : name);

export const hasPrefix = (name: string, prefix: string): boolean => comparable(name).startsWith(comparable(prefix));

export const describeVariable = ({ name, filePath, line, column }: Variable): string =>
  filePath ? `${name} in ${filePath}:${line}:${column}` : name;

export type Refuse = (reason: string, kind?: 'INVALID' | 'LIMIT') => never;

/** The reason must not show the value, which could be a secret. */
export function refuse(variable: Variable, reason: string, kind = 'INVALID'): never {
  const { name, filePath, line, column } = variable;
  const error = new Error(`Cannot use the variable ${describeVariable(variable)}: ${reason}`);
  throw Object.assign(error, { code: `ERR_PROLOAD_${kind}`, variable: name, filePath, line, column });
}

export function warn(host: LoadHost, code: WarningCode, variable: Variable, message: string): void {
  host.warn({ code, message, filePath: variable.filePath ?? '', variable: variable.name });
}
