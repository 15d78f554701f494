const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const BYTE_ORDER_MARK = 0xfeff;

function assertText(text: unknown): asserts text is string {
  if (typeof text === 'string') return;
  const advice = ArrayBuffer.isView(text) ? ' Decode the bytes first.' : '';
  throw new TypeError(`Expected a string, but got ${text === null ? 'null' : typeof text}.${advice}`);
}

/** Like `indexOf`, but the end of the text stands for "not found", so that results can be compared. */
function findOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}

export interface Indent {
  /** `undefined` when no line is indented. */
  type: 'tab' | 'space' | undefined;
  /** How many tabs or spaces make one level. */
  amount: number;
  /** One level, as text. */
  indent: string;
}

/** The evidence for one size of step. */
interface Tally {
  /** How often the indentation changed by this step. */
  changes: number;
  /** How many more lines stayed at the depth that such a change had reached. */
  lines: number;
}

/** Keyed by the step, which is negative for tabs. A text of n characters has fewer than √(8n) different steps. */
type Tallies = Map<number, Tally>;

function measureIndent(text: string): Indent {
  assertText(text);
  const tallies: Tallies = new Map();
  let tally: Tally = { changes: 0, lines: 0 };
  let talliedStep = 0;
  // Depths are negative for tabs too. `countedDepth` passes over lines that have a single space.
  let lastDepth = 0;
  let countedDepth = 0;
  let onlySingleSpaces = true;
  let isIndented = false;
  let nextFeed = -1;
  let nextReturn = -1;

  for (let start = text.charCodeAt(0) === BYTE_ORDER_MARK ? 1 : 0; start < text.length; ) {
    const first = text.charCodeAt(start);
    if (first === LINE_FEED || first === CARRIAGE_RETURN) {
      start++;
      continue;
    }

    let end = start;
    if (first === SPACE || first === TAB) {
      isIndented = true;
      do end++;
      while (end < text.length && text.charCodeAt(end) === first);
    }
    const depth = first === TAB ? start - end : end - start;
    if (onlySingleSpaces && (depth < 0 || Math.abs(depth - lastDepth) > 1)) onlySingleSpaces = false;
    lastDepth = depth;

    if (depth === 0) {
      countedDepth = 0;
    } else if (depth === countedDepth) {
      tally.lines++;
    } else if (depth !== 1) {
      // Tabs and spaces cannot be subtracted from each other, so a change of kind is measured from the margin.
      const distance = Math.abs(depth < 0 === countedDepth < 0 ? depth - countedDepth : depth);
      const step = depth < 0 ? -distance : distance;
      countedDepth = depth;
      if (step !== 1) {
        if (step !== talliedStep) tally = tallyOf(tallies, step);
        talliedStep = step;
        tally.changes++;
      }
    }

    // The engine's own search passes over the rest of the line far faster than a loop does.
    if (nextFeed < end) nextFeed = findOrEnd(text, '\n', end);
    if (nextReturn < end) nextReturn = findOrEnd(text, '\r', end);
    start = Math.min(nextFeed, nextReturn) + 1;
  }

  if (!isIndented) return { amount: 0, type: undefined, indent: '' };
  const step = onlySingleSpaces ? 1 : commonestStep(tallies);
  const amount = Math.abs(step);
  return { amount, type: step < 0 ? 'tab' : 'space', indent: (step < 0 ? '\t' : ' ').repeat(amount) };
}

function tallyOf(tallies: Tallies, step: number): Tally {
  const tally = tallies.get(step) ?? { changes: 0, lines: 0 };
  tallies.set(step, tally);
  return tally;
}

/** A full tie goes to the step that came first. */
function commonestStep(tallies: Tallies): number {
  let winner = 0;
  let best: Tally = { changes: 0, lines: 0 };
  for (const [step, tally] of tallies) {
    if ((tally.changes - best.changes || tally.lines - best.lines) <= 0) continue;
    winner = step;
    best = tally;
  }
  return winner;
}

export type Newline = '\n' | '\r\n' | '\r';

/** The most frequent line ending, or `undefined` for a text without one. A tie goes to LF, then to CRLF. */
export function detectNewline(text: string): Newline | undefined {
  assertText(text);
  let feeds = 0;
  let pairs = 0;
  let returns = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) feeds++;
  for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 1)) {
    if (text.charCodeAt(at + 1) === LINE_FEED) pairs++;
    else returns++;
  }
  const most = Math.max(feeds - pairs, pairs, returns);
  if (most === 0) return undefined;
  if (most === feeds - pairs) return '\n';
  return most === pairs ? '\r\n' : '\r';
}

interface DetectIndent {
  /**
   * The most frequent difference in indentation between consecutive non-empty lines.
   * A text with no indented line gives `{ amount: 0, type: undefined, indent: '' }`.
   * Anything but a string is a `TypeError`.
   */
  (text: string): Indent;
  detectIndent: DetectIndent;
  detectNewline: typeof detectNewline;
  default: DetectIndent;
}

// `require()` returns the function itself, so it carries the other exports.
const detectIndent = ((text: string) => measureIndent(text)) as DetectIndent;
Object.assign(detectIndent, { detectIndent, detectNewline, default: detectIndent });

declare namespace detectIndent {
  export type Indent = ReturnType<DetectIndent>;
  export type Newline = NonNullable<ReturnType<typeof detectNewline>>;
}

export { detectIndent };
export default detectIndent;
