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
  /** True for a value in single quotes, in which a reference is text. */
  isLiteral?: boolean;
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

/** `UNRESOLVED` is for a reference, which is an error only where its value is used. */
type Kind = 'INVALID' | 'LIMIT' | 'UNRESOLVED';

export type Refuse = (reason: string, kind?: Kind) => never;

class Unresolved extends Error {}

/** The message must not show a value, which could be a secret. */
export function refusal(message: string, kind: Kind | undefined, place: object): Error {
  const error = kind === 'UNRESOLVED' ? new Unresolved(message) : new Error(message);
  return Object.assign(error, { code: kind === 'LIMIT' ? 'ERR_PROLOAD_LIMIT' : 'ERR_PROLOAD_INVALID' }, place);
}

export function refuse(variable: Variable, reason: string, kind?: Kind): never {
  const { name, filePath, line, column } = variable;
  const message = `Cannot use the variable ${describeVariable(variable)}: ${reason}`;
  throw refusal(message, kind, { variable: name, filePath, line, column });
}

/** Gives the error of a reference that cannot be resolved as the result. */
export function orUnresolved(resolve: () => string): string | Error {
  try {
    return resolve();
  } catch (error) {
    if (error instanceof Unresolved) return error;
    throw error;
  }
}

export function warn(host: LoadHost, code: WarningCode, variable: Variable, message: string): void {
  host.warn({ code, message, filePath: variable.filePath ?? '', variable: variable.name });
}
