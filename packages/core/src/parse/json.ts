export function parseStrictJson(text: string, filePath: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { strictJsonFailure } = require('./failure.ts') as typeof import('./failure.ts');
    throw strictJsonFailure(cause as Error, text, filePath);
  }
}
