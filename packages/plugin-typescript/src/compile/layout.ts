import { isBlank, tokenize } from './tokens.ts';
import type { Transformed } from './transform.ts';

export interface Layout {
  /** Its first line holds what oxc hoisted. Its second is the source's first. */
  code: string;
  /** Whether an `await` is left, at any depth. */
  hasAwait: boolean;
  /** The imported names that the code reads, and does not only export again. */
  readNames: Set<string>;
}

const HOISTED = /Object\.defineProperty\(__vite_ssr_exports__|const __vite_ssr_import_|__vite_ssr_exportAll__|\}\);/y;
const NO_BREAK_AFTER = new Set(['async', 'await', 'break', 'continue', 'return', 'throw', 'using', 'yield']);
const NO_BREAK_BEFORE = new Set(['=>', '++', '--']);

/** Moves a line and column, from 0, past some text. */
function advance(place: { line: number; column: number }, text: string): void {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/);
  place.line += lines.length - 1;
  place.column = (lines.length > 1 ? 0 : place.column) + (lines.at(-1) as string).length;
}

/**
 * Puts each token back on its line of the source. Stacks are then true without source map support, which
 * is process-wide, and also for a function that the tool calls long after the load.
 * Each static import becomes a `yield`, so that the same code serves sync and async loads.
 */
export function layOut({ code, originOf }: Transformed): Layout {
  const layout: Layout = { code: '', hasAwait: false, readNames: new Set() };
  const read = { line: 0, column: 0 };
  const written = { line: -1, column: 0 };
  let offset = 0;
  let isHoisted = false;
  let previous = ['', ''];
  let gap = '';

  for (const token of tokenize(code)) {
    let { value } = token;
    if (isBlank(token)) {
      gap = ' ';
    } else {
      if (read.column === 0) {
        HOISTED.lastIndex = offset;
        isHoisted = HOISTED.test(code);
      }
      if (value === 'await' && code.startsWith('await __vite_ssr_import__(', offset)) value = 'yield';
      else if (value === 'await') layout.hasAwait = true;
      if (!isHoisted && previous[0]?.startsWith('__vite_ssr_import_')) layout.readNames.add(value);

      const [line = -1, column = 0] = (!isHoisted && originOf(read.line, read.column)) || [];
      if (line > written.line && !NO_BREAK_AFTER.has(previous[1] as string) && !NO_BREAK_BEFORE.has(value)) {
        gap = '\n'.repeat(line - written.line) + ' '.repeat(column);
      } else if (line === written.line) {
        gap = gap.padEnd(column - written.column);
      }
      layout.code += gap + value;
      advance(written, gap + value);
      previous = [previous[1] as string, value];
      gap = '';
    }
    offset += token.value.length;
    advance(read, token.value);
  }
  return layout;
}
