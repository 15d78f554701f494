import { fileURLToPath } from 'node:url';

export interface Place {
  filePath?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
}

const FRAME = /^ +at (?:async )?(?:.*? \()?((?:file:|\/|\w:\\|\\\\).*?):(\d+):(\d+)\)?$/gm;
const LIBRARY = /[\\/]node_modules[\\/]|[\\/]dist[\\/]([\w-]+[\\/])?([\w-]+\.cjs|bin\.mjs)$/;

/** The first frame of an error's stack that lies in the user's own files. */
export function placeInStack({ stack }: Error): Place {
  for (const [, location = '', line, column] of String(stack).matchAll(FRAME)) {
    const filePath = location.startsWith('file:') ? fileURLToPath(location) : location;
    if (!LIBRARY.test(filePath)) return { filePath, line: Number(line), column: Number(column) };
  }
  return {};
}

/** The place in `filePath` that a message names, as that of a missing import does. */
export function placeInMessage({ message }: Error, filePath: string | undefined): Place {
  const [, line, column] = /^(\d+):(\d+)/.exec(String(message).split(`${filePath}:`)[1] ?? '') ?? [];
  return line ? { filePath, line: Number(line), column: Number(column) } : { filePath };
}
