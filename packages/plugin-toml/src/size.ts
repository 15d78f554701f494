export const TOO_DEEP = { message: 'its data is nested over 100 deep.\nFlatten it.', code: 'ERR_PROLOAD_LIMIT' };

const ENDLESS_KEY = /(?:^|[{,])[ \t[]{0,99}(?:(?:[\w-]+|"[^"\n]*"|'[^'\n]*')[ \t]*\.[ \t]*){10000}/m;

/** The parser's own limit does not count the parts of a dotted key, and millions of them would fill the heap. */
export function refuseEndlessKey(text: string): void {
  if (ENDLESS_KEY.test(text)) throw Object.assign(new Error(), TOO_DEEP);
}

// The bytes that smol-toml takes for each thing. Outside inline tables it also keeps a record of each key.
const TABLE = 185;
const KEY = 45;
const RECORD = 285;
const ARRAY = 185;
const EMPTY_ARRAY = 32;
const ITEM = 16;
const STRING = 24;
const DATE = 150;
const FRACTION = 16;
/** A string is joined from two pieces for each escape, and V8 keeps each join. */
const ESCAPE = 70;

/** The end of the string at `start`, and how many escapes it has. */
function readString(text: string, start: number): [end: number, escapes: number] {
  const quote = text[start] as string;
  const delimiter = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let [index, escapes] = [start + delimiter.length, 0];
  for (; index < text.length && !(text[index] === quote && text.startsWith(delimiter, index)); index++) {
    if (quote === '"' && text[index] === '\\') [index, escapes] = [index + 1, escapes + 1];
  }
  while (text[index] === quote) index++;
  return [index, escapes];
}

/** Estimates the bytes that parsing takes. */
export function sizeOf(text: string): number {
  const token = /#.*|[\w+:-]+|[^ \t\r]/g;
  const brackets: string[] = [];
  let [size, isKey] = [0, true];
  // The tables of a dotted key mostly exist already if the key before it starts alike.
  let [keyStart, sharedStart, lastHeader, lastKey] = [0, '', '', ''];

  for (let match = token.exec(text); match && brackets.length < 200; match = token.exec(text)) {
    const { 0: word, index } = match;
    const first = word[0] as string;
    const isInline = brackets.length > 0;
    if (first === '"' || first === "'") {
      const [end, escapes] = readString(text, index);
      token.lastIndex = end;
      size += (end - index > 3 ? STRING : 0) + escapes * ESCAPE;
    } else if (first === '\n' && !isInline) {
      [isKey, keyStart, sharedStart] = [true, index + 1, lastKey];
    } else if (isKey && first === '[') {
      sharedStart = lastHeader;
    } else if (isKey && first === '.') {
      if (isInline || !sharedStart.startsWith(text.slice(keyStart, index + 1)))
        size += TABLE + KEY + (isInline ? 0 : RECORD);
    } else if (isKey && first === ']') {
      [isKey, lastHeader, lastKey] = [false, text.slice(keyStart, index), ''];
      size += TABLE + KEY + RECORD;
    } else if (isKey && first === '=') {
      if (!isInline) lastKey = text.slice(keyStart, index);
      isKey = false;
      size += KEY + (isInline ? 0 : RECORD);
    } else if (first === '[' || first === '{') {
      brackets.push(first);
      isKey = first === '{';
      size += isKey ? TABLE : text[index + 1] === ']' ? EMPTY_ARRAY : ARRAY;
    } else if (first === ']' || first === '}') {
      brackets.pop();
      isKey = false;
    } else if (first === ',') {
      isKey = brackets.at(-1) === '{';
      size += isKey ? 0 : ITEM;
    } else if (!isKey && first !== '#') {
      size += /^\d+[:-]/.test(word) ? DATE : first === '.' || word.length > 9 ? FRACTION : 0;
    }
  }
  return size;
}
