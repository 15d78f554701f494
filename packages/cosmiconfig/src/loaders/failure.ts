import { isContainer } from '@proloader/common/values';

/** Starts an error's message with the format and the file, in the form that cosmiconfig's callers show and match. */
export function withHeading(error: unknown, format: string, filepath: string): unknown {
  if (isContainer(error) && 'message' in error) {
    Reflect.set(error, 'message', `${format} Error in ${filepath}:\n${error.message}`);
  }
  return error;
}
