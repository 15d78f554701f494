import { NAME, type Tokens } from './tokens.ts';

/** The index of the first token of each item in a comma-separated run of tokens. */
export function itemsBetween(tokens: Tokens, start: number, end: number): number[] {
  const items: number[] = [];
  for (let at = start; at < end; at = tokens.after(at)) {
    if (tokens.text(at) !== ',' && (at === start || tokens.text(at - 1) === ',')) items.push(at);
  }
  return items;
}

/** The variables that a name or a destructuring pattern declares. */
function namesInPattern(tokens: Tokens, index: number): string[] {
  if (tokens.kinds[index] === NAME) return [tokens.text(index)];
  const isObject = tokens.text(index) === '{';
  return itemsBetween(tokens, index + 1, tokens.after(index) - 1).flatMap((item) => {
    if (tokens.text(item) === '...') return namesInPattern(tokens, item + 1);
    const afterKey = tokens.after(item);
    return namesInPattern(tokens, isObject && tokens.text(afterKey) === ':' ? afterKey + 1 : item);
  });
}

/** Where the name of a function or class declaration is, or would be. Undefined for anything else. */
export function nameIndexOf(tokens: Tokens, index: number): number | undefined {
  if (tokens.text(index) === 'class') return index + 1;
  const keyword = tokens.text(index) === 'async' ? index + 1 : index;
  if (tokens.text(keyword) !== 'function') return undefined;
  return tokens.text(keyword + 1) === '*' ? keyword + 2 : keyword + 1;
}

/** The variables that the declaration at `index` declares. */
export function declaredNames(tokens: Tokens, index: number): string[] {
  const nameIndex = nameIndexOf(tokens, index);
  if (nameIndex !== undefined) return [tokens.text(nameIndex)];
  return itemsBetween(tokens, index + 1, tokens.find(index, ';')).flatMap((item) => namesInPattern(tokens, item));
}

/** The index of the brace that closes a class. Its `extends` clause can hold braces too. */
export function endOfClass(tokens: Tokens, index: number): number {
  let bodies = 0;
  let at = index;
  do {
    const word = tokens.word(at);
    if (word === 'class' || word === 'function') bodies++;
    else if (tokens.text(at) === '{' && tokens.word(at - 1) !== 'extends') bodies--;
    at = tokens.after(at);
  } while (bodies > 0 && at < tokens.count);
  return at - 1;
}
