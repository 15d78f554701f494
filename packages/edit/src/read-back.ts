import { orRefusal, Refusal } from './refusal.ts';
import type { Document } from './types.ts';
import { readsAs } from './values.ts';

export const reread = (document: Document, text: string): Document =>
  text === document.text ? document : document.reopen(text);

/** Reads a document's new text from scratch, and refuses it unless it holds the intended data. */
export function readBack(document: Document, text: string, intended: unknown): Document {
  const next = orRefusal(() => reread(document, text));
  const reason = 'the new text would not read back as the intended value';
  if (next instanceof Refusal) {
    // A parser's message about code may quote it.
    throw new Refusal(document.script ? reason : `${reason}, because ${next.message}`);
  }
  if ((next.isLax && !document.isLax) || !readsAs(intended, next.value)) throw new Refusal(reason);
  return next;
}
