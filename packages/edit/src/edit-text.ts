// The one loop: parse, splice, read back.
import { detectNewline } from '@proloader/detect-indent';
import { checkEdits, checkText } from './arguments.ts';
import { orRefusal, Refusal, toEditError } from './base/refusal.ts';
import type { DataEdit, Document, Edit, Format, OpenOptions, Rewrite, Step } from './base/types.ts';
import { Code, holds, isSame, valueAt } from './base/values.ts';
import { formats } from './formats/index.ts';
import { move } from './move.ts';
import { readBack, reread, splitStep, toStep, withStep } from './steps.ts';
import { hoistComments } from './text/paste.ts';
import { applySplices } from './text/splice.ts';

export interface EditOptions extends Pick<OpenOptions, 'format' | 'isCommonJs' | 'part'> {
  filePath?: string;
  /** Reads the text in place of the format's own function. */
  open?: (text: string, options: OpenOptions) => Document;
  rewrite?: Rewrite | undefined;
}

/**
 * Returns `text` with the edits made, in order, and every other character as it was.
 * If one of them cannot be made safely, it throws `ERR_PROLOAD_EDIT`.
 */
export function editText(text: string, format: Format, edits: readonly Edit[]): string {
  const edited = applyEdits(checkText(text, format), checkEdits(edits), { format });
  return text.startsWith('\uFEFF') ? `\uFEFF${edited}` : edited;
}

export function applyEdits(text: string, edits: Edit[], options: EditOptions): string {
  const { filePath, open = formats[options.format].open, rewrite = (edit) => [edit] } = options;
  const wrappers = edits.flatMap((edit) => (edit.op === 'wrap' ? edit.call : []));
  const original = orRefusal(() => open(text, { ...options, wrappers, newline: detectNewline(text) ?? '\n' }));
  if (original instanceof Refusal) throw toEditError(original, { filePath, text });

  let document = original;
  let isPlainData = true;
  for (const given of edits) {
    for (const edit of rewrite(given, (path) => valueAt(document.value, path))) {
      isPlainData &&= !codeIn(edit) && !fillsBlank(edit, document);
      const next = orRefusal(() => make(document, edit));
      if (!(next instanceof Refusal)) {
        document = next;
        continue;
      }
      // Earlier edits have moved the lines, so a place is given only if it can be found in the text as it came.
      const unmoved = document === original ? next : orRefusal(() => make(original, edit));
      const isFound = unmoved instanceof Refusal && unmoved.message === next.message;
      throw isFound ? toEditError(unmoved, { filePath, edit, text }) : toEditError(next, { filePath, edit });
    }
  }
  const cancelOut = isPlainData && isSame(original.value, document.value);
  return cancelOut ? text : document.text;
}

/** What an edit has that is no data. */
function codeIn(edit: Edit): string | undefined {
  if (edit.op === 'wrap') return 'a call';
  if (edit.op === 'import') return 'an import';
  return 'value' in edit && holds(edit.value, Code) ? 'code' : undefined;
}

const fillsBlank = (edit: Edit, document: Document): boolean =>
  edit.op === 'set' && edit.value === null && document.isBlank?.(edit.path) === true;

function make(document: Document, edit: Edit): Document {
  const { script } = document;
  if (!script && codeIn(edit)) {
    throw new Refusal(`only a JavaScript or TypeScript config can hold ${codeIn(edit)}`, {
      advice: 'Give plain data, or move the config to a .js or .ts file.',
    });
  }
  if (edit.op === 'import') return readBack(document, script?.addImport(edit) as string, document.value);
  // A wrapper that the file itself holds ends the search for the config, so there may be no data to compare.
  if (edit.op === 'wrap') return reread(document, script?.wrap(edit) as string);
  if (script && !script.needs(edit)) return document;
  return edit.op === 'move' ? move(document, edit) : changeData(document, edit);
}

function changeData(document: Document, edit: DataEdit): Document {
  const step = toStep(document.value, edit, fillsBlank(edit, document));
  if (!step) return document;
  if (edit.op === 'unset' && edit.keepComments) {
    const { text, newline, commentMark, value } = document;
    const hoisted = applySplices(text, hoistComments(text, document.piecesAt(step.path), commentMark), newline);
    return take(readBack(document, hoisted, value), step);
  }
  const stepwise = orRefusal(() => splitStep(document.value, step)?.reduce(take, document));
  // What cannot be changed from the inside, such as a YAML alias, can often be replaced.
  return stepwise && !(stepwise instanceof Refusal) ? stepwise : take(document, step);
}

function take(document: Document, step: Step): Document {
  const { script, value } = document;
  const asRead = script && step.op !== 'remove' ? { ...step, value: script.asData(step.value) } : step;
  return readBack(document, document.apply(step), withStep(value, asRead));
}
