import { type Indent, measureIndent } from './indent.ts';
import { detectNewline, type Newline } from './newline.ts';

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

export type { Indent, Newline };
export { detectIndent, detectNewline };
export default detectIndent;
