import { parseError, placeAt } from '../errors/parse-error.ts';

function failsBeforeItsEnd(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    const { message } = error as Error;
    return !message.startsWith('Unexpected end') && statedOffset(message) !== text.length;
  }
}

function statedOffset(message: string): number | undefined {
  const stated = /JSON at position (\d+)/.exec(message);
  return stated ? Number(stated[1]) : undefined;
}

/** V8 gives no position for an unexpected token, so this looks for the shortest start of the text that fails. */
function searchOffset(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (failsBeforeItsEnd(text.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

export function parseStrictJson(text: string, filePath: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const offset = statedOffset(message) ?? searchOffset(text);
    let reason = message.replace(/( in JSON)? at position[\s\S]*|, (\.\.\.)?"[\s\S]*/, '');
    if (text[offset] === '/' || /,\s*[}\]]$/.test(text.slice(Math.max(0, offset - 200), offset + 1))) {
      reason +=
        '.\nStrict JSON has no comments or last commas. Remove them, or have the tool add @proloader/plugin-json.';
    }
    throw parseError({ filePath, ...placeAt(text, offset), reason, text, cause });
  }
}
