import type { Origin } from './origins.ts';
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

// What oxc moves ahead of its place in the source: exports, imports, and the fields of parameter properties.
const HOISTED = /Object\.defineProperty\(__vite_ssr_exports__|const __vite_ssr_import_|__vite_ssr_exportAll__|\}\);/y;
const BARE_FIELD = /[\w$]+;\n/y;
const NO_BREAK_AFTER = new Set(['async', 'await', 'break', 'continue', 'return', 'throw', 'using', 'yield']);
const NO_BREAK_BEFORE = new Set(['=>', '++', '--']);

/** Line and column count from 0. */
interface Cursor {
  line: number;
  column: number;
}

function matchesAt(pattern: RegExp, code: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(code);
}

function advance(place: Cursor, text: string): void {
  const lines = text.split(/\r\n?|[\n\u2028\u2029]/);
  place.line += lines.length - 1;
  place.column = (lines.length > 1 ? 0 : place.column) + (lines.at(-1) as string).length;
}

/** The blank space that takes the cursor to an origin that lies ahead of it. */
function gapTo(origin: Origin | undefined, cursor: Cursor, mayBreak: boolean): string {
  const [line, column] = origin ?? [-1, 0];
  if (line > cursor.line && mayBreak) return '\n'.repeat(line - cursor.line) + ' '.repeat(column);
  return line === cursor.line ? ''.padEnd(column - cursor.column) : '';
}

/**
 * Puts each token back on its line of the source. Stacks are then true without source map support, which
 * is process-wide, and also for a function that the tool calls long after the load.
 * Each static import becomes a `yield`, so that the same code serves sync and async loads.
 */
export function layOut({ code, origins }: Transformed): Layout {
  const layout: Layout = { code: '', hasAwait: false, readNames: new Set() };
  const read = { line: 0, column: 0 };
  const written = { line: -1, column: 0 };
  let offset = 0;
  let isHoisted = false;
  let previous = { value: '', before: '', line: -1, end: 0 };

  for (const token of tokenize(code)) {
    if (!isBlank(token)) {
      const startsLine = previous.line < read.line;
      if (read.column === 0) isHoisted = matchesAt(HOISTED, code, offset);
      const value =
        token.value === 'await' && code.startsWith('await __vite_ssr_import__(', offset) ? 'yield' : token.value;
      if (value === 'await') layout.hasAwait = true;
      if (!isHoisted && previous.before.startsWith('__vite_ssr_import_')) layout.readNames.add(value);

      if (startsLine && matchesAt(BARE_FIELD, code, offset)) origins[read.line]?.clear();
      const onLine = isHoisted ? undefined : origins[read.line];
      // What oxc wrote itself, such as the use of an import, has no origin, and goes with the rest of its line.
      const origin = onLine?.get(read.column) ?? (startsLine ? onLine?.values().next().value : undefined);
      const mayBreak = !NO_BREAK_AFTER.has(previous.value) && !NO_BREAK_BEFORE.has(value);
      const text = (gapTo(origin, written, mayBreak) || (previous.end < offset ? ' ' : '')) + value;
      layout.code += text;
      advance(written, text);
      previous = { value, before: previous.value, line: read.line, end: offset + token.value.length };
    }
    offset += token.value.length;
    advance(read, token.value);
  }
  return layout;
}
