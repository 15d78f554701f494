// Brings oxc's decorator metadata into line with what tsc emits for a file that it compiles alone.
import { type Token, tokensOf } from './tokens.ts';

const HELPER = '@oxc-project/runtime/helpers/decorateMetadata';
const CLASS_OF_TYPE =
  /typeof [^\s,]+ === "undefined"(?: \|\| typeof [^\s,]+ === "undefined")* \? Object : [^\s,)\];]+\s*(?=[,)\]])/g;
// In an import cycle the class may not exist yet, and a name may be that of any other value.
const READ_CLASS =
  ';function _readClass$(read){try{const value=read();return typeof value==="function"?value:Object}catch{return Object}}';

/**
 * oxc writes the type `User` as `typeof User === "undefined" ? Object : User`, which throws until `User` is
 * initialized. This gives the text to put before tokens, by their offsets, so that each is read safely.
 */
export function metadataGuards(code: string): Map<number, string> {
  const insertions = new Map<number, string>();
  for (const { index, 0: expression } of code.matchAll(CLASS_OF_TYPE)) {
    insertions
      .set(index, '_readClass$(()=>')
      .set(index + expression.length, ')')
      .set(code.length, READ_CLASS);
  }
  return insertions;
}

/** The tokens of each `| null` and `| undefined`, with the bar on either side, and a bar that starts a type. */
function nullishMembers(code: string): Set<Token> {
  const tokens = [...tokensOf(code)];
  const found = new Set<Token>();
  const isBar = (token: Token | undefined): token is Token => token?.text === '|' && !found.has(token);
  for (const [index, token] of tokens.entries()) {
    const [beforeBar, before, after] = [tokens[index - 2], tokens[index - 1], tokens[index + 1]];
    if (before?.text === ':' && isBar(token)) found.add(token);
    if (!/^(null|undefined)$/.test(token.text) || before?.text === '.' || after?.text === '[') continue;
    const followsType = beforeBar?.type === 'IdentifierName' || /^[>)\]]+$/.test(beforeBar?.text ?? '');
    if (followsType && isBar(before)) found.add(before).add(token);
    else if (isBar(after)) found.add(token).add(after);
  }
  return found;
}

/**
 * Without `strictNullChecks`, the metadata of `Date | null` is `Date`, but oxc leaves out `null` only beside a primitive.
 * So this blanks it in the source. `code` is the compiled source: where that holds one, they are not all in types.
 */
export function withoutNullishTypes(source: string, code: string): string {
  if (!code.includes(HELPER) || nullishMembers(code).size > 0) return source;
  let blanked = '';
  for (const { text, start } of nullishMembers(source)) {
    blanked += source.slice(blanked.length, start) + ' '.repeat(text.length);
  }
  return blanked + source.slice(blanked.length);
}
