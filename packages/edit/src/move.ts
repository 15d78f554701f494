// The `move` edit. Ordinary steps make room at the new key, and the old entry's text is pasted there.
import { startsWith } from '@proloader/common/key-paths';
import { describePath, orRefusal, Refusal } from './base/refusal.ts';
import { allNodes, type Entry } from './base/tree.ts';
import type { Document, MoveEdit, Step } from './base/types.ts';
import { Code, valueAt } from './base/values.ts';
import { readBack, reread, toStep, withStep } from './steps.ts';
import { isOneLine } from './text/lines.ts';
import { cutComments, paste, pasteComments, rekey } from './text/paste.ts';
import { applySplices, type Splice } from './text/splice.ts';

/** A nested value makes its new parents take a line for each key. */
const TALL_PLACEHOLDER = [[0]];

export function move(document: Document, { from, to }: MoveEdit): Document {
  const removal = toStep(document.value, { op: 'unset', path: from });
  if (!removal) return document;
  const { path } = removal;
  if (typeof path.at(-1) === 'number') {
    throw new Refusal(`${describePath(from)} is an item, and not a key`, { advice: 'Unset it, and append it again.' });
  }
  if (valueAt(document.value, to) !== undefined) {
    const offset = document.piecesAt(path)[0]?.entry.start;
    throw new Refusal(`${describePath(to)} is set already`, { offset, advice: 'Unset one of the two keys.' });
  }

  // A key that moves into itself keeps its place as the parent.
  const isInside = startsWith(to, from);
  const rest = withStep(document.value, isInside ? { op: 'replace', path, value: null } : removal);
  const setting = (value: unknown): Step => toStep(rest, { op: 'set', path: to, value }) as Step;
  const value = valueAt(document.value, from);
  const arrival = setting(value);
  const intended = withStep(rest, arrival);
  const target = [...arrival.path, ...to.slice(arrival.path.length)];

  const { text, newline, commentMark } = document;
  const pieces = document.piecesAt(path);
  const [piece] = pieces;
  const after = (start: Document, step: Step): Document => start.reopen(start.apply(step));
  const entryIn = (staged: Document): Entry => staged.piecesAt(target)[0]?.entry as Entry;

  function rename(): string | undefined {
    if (!piece || from.length !== to.length || !startsWith(to, from.slice(0, -1))) return undefined;
    const staged = after(document, setting(0));
    const { start, keyEnd } = entryIn(staged);
    return applySplices(text, [rekey(piece.entry, staged.text.slice(start, keyEnd))], newline);
  }

  /** Takes the key and its comments away, sets the new one to `placed`, and lets `finish` write there. */
  function relocate(placed: unknown, finish: (staged: string, entry: Entry) => Splice[]): string {
    const bare = reread(document, applySplices(text, cutComments(text, pieces, commentMark), newline));
    // Data would go into a constant that the key names, where code takes the place of that name.
    const detaching: Step[] = document.script ? [{ op: 'replace', path, value: new Code('null') }] : [];
    const steps = isInside ? [...detaching, setting(placed)] : [setting(placed), removal as Step];
    const staged = steps.reduce(after, bare);
    return applySplices(staged.text, finish(staged.text, entryIn(staged)), newline);
  }

  function pasteEntry(isReindented: boolean): string | undefined {
    if (!piece || pieces.length > 1) return undefined;
    const isPlain = isOneLine(text, piece) && piece.end - piece.start === piece.entry.end - piece.entry.start;
    const clip = { text, piece, commentMark, isReindented };
    return relocate(isPlain ? 0 : TALL_PLACEHOLDER, (staged, entry) => paste(clip, staged, entry));
  }

  /** A block of YAML does not fit in brackets, nor does a table of TOML. An alias would become a copy. */
  function printAnew(): string | undefined {
    const hasAlias = piece && allNodes(piece.entry.value).some(({ start }) => text.charAt(start) === '*');
    if (commentMark !== '#' || hasAlias) return undefined;
    return relocate(value, (staged, entry) => [pasteComments(text, pieces, staged, entry)]);
  }

  // The first that reads back is taken. In a string of several lines, indentation may be content.
  const respell = (): string | undefined => document.respell?.(path, target);
  let refusal: Refusal | undefined;
  for (const way of [respell, rename, () => pasteEntry(true), () => pasteEntry(false), printAnew]) {
    const moved = orRefusal(() => {
      const edited = way();
      return edited === undefined ? undefined : readBack(document, edited, intended);
    });
    if (moved instanceof Refusal) refusal = moved;
    else if (moved) return moved;
  }
  throw refusal;
}
