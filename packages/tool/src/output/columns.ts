// The layout of help, for a tool's flags and for the commands.
import { withoutControls } from './terminal.ts';

/** A label, and its text in pieces. A line breaks between pieces, and inside one only if that is too long. */
export type Row = [label: string, pieces: string[]];

export interface Section {
  title: string;
  rows: Row[];
}

export const WIDTH = 80;
const MARGIN = 2;
/** A longer label has a line to itself. */
export const MAX_LABEL_WIDTH = 34;

const WIDE =
  /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\u3000-\u303f\uff01-\uff60]/gu;

/** In a terminal's columns. */
export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : [...text.replace(/\p{M}/gu, '').replace(WIDE, '  ')].length;

export const wordsOf = (text = ''): string[] => text.split(/\s+/).filter(Boolean);

/** A word stays whole, so that a name can be copied, unless no line holds it or its script has no spaces. */
function partsOf(piece: string, width: number): [gap: string, part: string][] {
  if (widthOf(piece) <= width) return [[' ', piece]];
  return wordsOf(piece).flatMap((word): [string, string][] => {
    const isWhole = word.search(WIDE) < 0 && word.length <= WIDTH - MARGIN;
    return isWhole ? [[' ', word]] : [...word].map((character, index) => [index === 0 ? ' ' : '', character]);
  });
}

export function wrap(pieces: string[], width: number = WIDTH): string[] {
  const lines: string[] = [];
  for (const [gap, part] of pieces.flatMap((piece) => partsOf(withoutControls(piece), width))) {
    const longer = lines.at(-1)?.concat(gap, part);
    if (longer && widthOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines;
}

export const formatParagraph = (text: string): string => wrap(wordsOf(text)).join('\n');

/** The text of each section. All share one column for their labels. */
export function formatSections(sections: Section[]): string[] {
  const widths = sections.flatMap(({ rows }) => rows.map(([label]) => widthOf(label)));
  const widest = widths.reduce((most, width) => (width > MAX_LABEL_WIDTH ? most : Math.max(most, width)), 0);
  const column = widest + 2 * MARGIN;
  const indent = (pieces: string[], depth: number): string[] =>
    wrap(pieces, WIDTH - depth).map((line) => ' '.repeat(Math.min(depth, WIDTH - widthOf(line))) + line);
  function formatRow([label, pieces]: Row): string[] {
    const [head, [first = '', ...rest]] = [indent([label], MARGIN), indent(pieces, column)];
    const sharesLine = widthOf(label) <= widest && first.startsWith(' '.repeat(column));
    const lead = sharesLine ? [head[0] + first.slice(MARGIN + widthOf(label))] : [...head, first];
    return [...lead, ...rest].filter(Boolean);
  }
  return sections.map(({ title, rows }) => [formatParagraph(title), ...rows.flatMap(formatRow)].join('\n'));
}
