import { fileErrors } from '../files/on-demand.ts';

export function parseStrictJson(text: string, filePath: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw fileErrors().strictJsonFailure(cause as Error, text, filePath);
  }
}
