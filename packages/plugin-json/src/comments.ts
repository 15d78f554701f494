const [TAB, LF, CR, SPACE, QUOTE, APOSTROPHE, STAR, COMMA, SLASH, BACKSLASH] = Buffer.from('\t\n\r "\'*,/\\');
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');
// JSON5 also ends a line at U+2028 and U+2029.
const SEPARATORS = [0xe280a8, 0xe280a9];

function endOfLine(bytes: Buffer, start: number): number {
  for (let index = start; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === LF || byte === CR || (byte === 0xe2 && SEPARATORS.includes(bytes.readUIntBE(index, 3)))) return index;
  }
  return bytes.length;
}

/**
 * The text with spaces for its comments and trailing commas, or undefined where that cannot make it JSON.
 * It works on bytes, which lie outside the heap.
 */
export function withoutComments(text: string): string | undefined {
  const bytes = Buffer.from(text);
  let [previous, comma] = [-1, -1];
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    if (byte === SPACE || byte === LF || byte === CR || byte === TAB) continue;
    if (byte === APOSTROPHE) return undefined;
    if (byte === SLASH && (bytes[index + 1] === SLASH || bytes[index + 1] === STAR)) {
      const end = bytes[index + 1] === SLASH ? endOfLine(bytes, index) : bytes.indexOf('*/', index + 2) + 2;
      if (end < index + 2) return undefined;
      bytes.fill(' ', index, end);
      index = end - 1;
      continue;
    }
    if (byte === QUOTE) {
      for (index++; index < bytes.length && bytes[index] !== QUOTE; index++) if (bytes[index] === BACKSLASH) index++;
    }
    if ((byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) && comma >= 0) bytes[comma] = SPACE as number;
    comma = byte === COMMA && bytes[previous] !== OPEN_ARRAY && bytes[previous] !== OPEN_OBJECT ? index : -1;
    previous = index;
  }
  return bytes.toString();
}
