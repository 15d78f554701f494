// Brings oxc's decorator metadata into line with what tsc emits for a file that it compiles alone.
import type { Declarations } from '../syntax/declarations.ts';
import { scan } from '../syntax/scan.ts';
import { NAME, type Tokens } from '../syntax/tokens.ts';

const HELPER = '@oxc-project/runtime/helpers/decorateMetadata';

/** The class that a type names. In an import cycle it may not exist yet, and a name may be that of any other value. */
export function readClass(read: () => unknown): unknown {
  try {
    const value = read();
    return typeof value === 'function' ? value : Object;
  } catch {
    return Object;
  }
}

/**
 * oxc writes the type `User` as `typeof User === "undefined" ? Object : User`, which throws until `User` is
 * initialized. This adds the edits that pass each such expression to `readClass`, under the name `reader`.
 */
export function guardMetadata(tokens: Tokens, { imports, edits }: Declarations, reader: string): void {
  for (let call = 0; call < tokens.count; call++) {
    if (imports.get(tokens.word(call))?.specifier !== HELPER || tokens.text(call + 1) !== '(') continue;
    for (let index = call, end = tokens.after(call + 1); index < end; index++) {
      if (tokens.word(index) !== 'typeof') continue;
      edits.set(index, `${reader}(()=>typeof`);
      index = tokens.find(index, ',', ']', ')') - 1;
      edits.set(index, `${tokens.text(index)})`);
    }
  }
}

/** The tokens of each `| null` and `| undefined`, with the bar on either side, and a bar that starts a type. */
function nullishMembers(tokens: Tokens): Set<number> {
  const found = new Set<number>();
  const isBar = (index: number): boolean => tokens.text(index) === '|' && !found.has(index);
  for (let index = 0; index < tokens.count; index++) {
    if (isBar(index) && tokens.text(index - 1) === ':') found.add(index);
    if (!/^(null|undefined)$/.test(tokens.word(index)) || tokens.text(index + 1) === '[') continue;
    const followsType = tokens.kinds[index - 2] === NAME || /^[>)\]]+$/.test(tokens.text(index - 2));
    if (isBar(index - 1) && followsType) found.add(index - 1).add(index);
    else if (isBar(index + 1)) found.add(index).add(index + 1);
  }
  return found;
}

/**
 * Without `strictNullChecks`, the metadata of `Date | null` is `Date`, but oxc leaves out `null` only beside a primitive.
 * So this blanks it in the source. `code` is the compiled source: where that holds one, they are not all in types.
 */
export function withoutNullishTypes(source: string, code: string): string {
  if (!code.includes(HELPER) || nullishMembers(scan(code)).size > 0) return source;
  const tokens = scan(source);
  let blanked = '';
  for (const index of nullishMembers(tokens)) {
    blanked += source.slice(blanked.length, tokens.starts[index]) + ' '.repeat(tokens.text(index).length);
  }
  return blanked + source.slice(blanked.length);
}
