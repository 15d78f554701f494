export const TOO_DEEP = { message: 'its data is nested over 100 deep.\nFlatten it.', code: 'ERR_PROLOAD_LIMIT' };

const ENDLESS_KEY = /(?:^|[{,])[ \t[]{0,99}(?:(?:[\w-]+|"[^"\n]*"|'[^'\n]*')[ \t]*\.[ \t]*){10000}/m;

/** The parser's own limit does not count the parts of a dotted key, and millions of them would fill the heap. */
export function refuseEndlessKey(text: string): void {
  if (ENDLESS_KEY.test(text)) throw Object.assign(new Error(), TOO_DEEP);
}

// The bytes that smol-toml takes for each thing. Outside inline tables it also keeps a record of each key.
const TABLE = 185;
const RECORD = 240;
const ARRAY = 185;
const EMPTY_ARRAY = 32;
const ITEM = 12;
const STRING = 28;
const DATE = 130;
const FRACTION = 16;
/** A string is joined from pieces at each escape, and V8 keeps each join. */
const JOIN = 32;

const sizeOfSlots = (keys: number): number => 24 * Math.max(4, 2 ** Math.ceil(Math.log2(keys + (keys >> 1))));

/** What a table grows by with its key of this number. Only a long table is likely to have names of its own. */
const sizeOfKey = (number: number): number => sizeOfSlots(number) - sizeOfSlots(number - 1) + (number > 16 ? 12 : 0);

/** The end of the string at `start`, and its size. */
function readString(text: string, start: number): [end: number, size: number] {
  const quote = text[start] as string;
  const delimiter = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let [index, size] = [start + delimiter.length, 0];
  let pieceStart = index;
  for (; index < text.length && !(text[index] === quote && text.startsWith(delimiter, index)); index++) {
    if (quote !== '"' || text[index] !== '\\') continue;
    size += JOIN + (index > pieceStart ? JOIN : 0) + (index > pieceStart + 1 ? STRING : 0);
    pieceStart = ++index + 1;
  }
  if (index > pieceStart + 1) size += STRING;
  while (text[index] === quote) index++;
  return [index, size];
}

/** Estimates the bytes that parsing takes. */
export function sizeOf(text: string): number {
  const token = /#.*|[\w+:-]+|[^ \t\r]/g;
  const outer: { bracket: string; keys: number }[] = [];
  let open = { bracket: '', keys: 0 };
  let [size, isKey, headers] = [0, true, 0];
  // The tables of a dotted key mostly exist already if the key before it starts alike.
  let [keyStart, sharedStart, lastHeader, lastKey] = [0, '', '', ''];

  for (let match = token.exec(text); match && outer.length < 200; match = token.exec(text)) {
    const { 0: word, index } = match;
    const first = word[0] as string;
    const isInline = outer.length > 0;
    if (first === '"' || first === "'") {
      const [end, sizeOfString] = readString(text, index);
      token.lastIndex = end;
      size += sizeOfString;
    } else if (first === '\n' && !isInline) {
      [isKey, keyStart, sharedStart] = [true, index + 1, lastKey];
    } else if (isKey && first === '[') {
      sharedStart = lastHeader;
    } else if (isKey && first === '.') {
      if (isInline) size += TABLE;
      else if (!sharedStart.startsWith(text.slice(keyStart, index + 1))) size += TABLE + RECORD;
    } else if (isKey && first === ']') {
      [isKey, lastHeader, lastKey, open.keys] = [false, text.slice(keyStart, index), '', 0];
      size += TABLE + RECORD + 2 * (text[index + 1] === ']' ? ITEM : sizeOfKey(++headers));
    } else if (isKey && first === '=') {
      if (!isInline) lastKey = text.slice(keyStart, index);
      isKey = false;
      size += isInline ? sizeOfKey(++open.keys) : RECORD + 2 * sizeOfKey(++open.keys);
    } else if (first === '[' || first === '{') {
      outer.push(open);
      open = { bracket: first, keys: 0 };
      isKey = first === '{';
      size += isKey ? TABLE : text[index + 1] === ']' ? EMPTY_ARRAY : ARRAY;
    } else if (first === ']' || first === '}') {
      open = outer.pop() ?? open;
      isKey = false;
    } else if (first === ',') {
      isKey = open.bracket === '{';
      size += isKey ? 0 : ITEM;
    } else if (!isKey && first !== '#') {
      size += /^\d+[:-]/.test(word) ? DATE : first === '.' || word.length > 9 ? FRACTION : 0;
    }
  }
  return size;
}
