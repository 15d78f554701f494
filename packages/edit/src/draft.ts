import { detectNewline } from '@proloader/detect-indent';
import { orRefusal } from './refusal.ts';
import { openingOf } from './text/detect-style.ts';
import type { Splice } from './text/splice.ts';
import { Rope, type Text } from './text/text.ts';
import type { Range } from './tree.ts';

/** A range of the old text that was written anew, and how far that moved what follows it. */
export interface Change extends Range {
  shift: number;
}

/** Brings a tree up to date by parsing only what changed. It returns false if it cannot. */
export type Patch<Tree> = (tree: Tree, text: Text, change: Change) => boolean;

/** A text with its tree. Patching the tree is what lets many edits share one parse. */
export class Draft<Tree> {
  readonly text: Rope;
  readonly #newline: string;
  readonly #parse: (text: string) => Tree;
  #parsed: { tree: Tree } | undefined;

  constructor(text: string, newline: string, parse: (text: string) => Tree) {
    this.text = new Rope(text);
    this.#newline = newline;
    this.#parse = parse;
  }

  get tree(): Tree {
    this.#parsed ??= { tree: this.#parse(this.text.toString()) };
    return this.#parsed.tree;
  }

  get isParsed(): boolean {
    return this.#parsed !== undefined;
  }

  /** The ranges must not overlap. Insertions at the same place keep their order. */
  change(splices: Splice[], patch?: Patch<Tree>): void {
    const { length } = this.text;
    const addsLines = splices.some(({ text }) => text.includes('\n'));
    const newline = (addsLines && detectNewline(openingOf(this.text))) || this.#newline;
    for (const { start, end, text } of splices.toSorted((left, right) => left.start - right.start).reverse()) {
      this.text.replace(start, end, text.replaceAll('\n', newline));
    }
    const change = {
      start: Math.min(...splices.map(({ start }) => start)),
      end: Math.max(...splices.map(({ end }) => end)),
      shift: this.text.length - length,
    };
    const parsed = this.#parsed;
    if (!parsed || orRefusal(() => patch?.(parsed.tree, this.text, change)) !== true) this.#parsed = undefined;
  }
}
