import { checkEdits, checkText } from './check-edits.ts';
import { formats, type ReadOptions } from './formats/index.ts';
import { attempt, Refusal, toEditError } from './refusal.ts';
import { applyToValue, splitStep, toStep } from './steps.ts';
import { keepLineEnds } from './text/splice.ts';
import type { Document, Edit, Format, Step } from './types.ts';
import { isSame } from './values.ts';

interface Version {
  text: string;
  document: Document;
}

type Read = (text: string) => Version;

/**
 * Returns `text` with the edits made, in order, and every other character as it was.
 * If one of them cannot be made safely, it throws `ERR_PROLOAD_EDIT`.
 */
export function editText(text: string, format: Format, edits: readonly Edit[]): string {
  const { mark } = checkText(text, format);
  return mark + applyEdits(text.slice(mark.length), checkEdits(edits), { format });
}

export function applyEdits(text: string, edits: Edit[], source: ReadOptions & { format: Format }): string {
  const read: Read = (draft) => {
    const next = keepLineEnds(text, draft);
    return { text: next, document: formats[source.format].open(next, source) };
  };
  const { filePath } = source;
  const original = attempt(() => read(text));
  if (original instanceof Refusal) throw toEditError(original, { filePath, text });

  let latest = original;
  for (const edit of edits) {
    const next = attempt(() => applyEdit(latest, edit, read));
    if (next instanceof Refusal) {
      // Earlier edits have moved the lines, so a place is given only if it can be found in the text as it came.
      const unmoved = latest === original ? next : attempt(() => applyEdit(original, edit, read));
      const isFound = unmoved instanceof Refusal && unmoved.message === next.message;
      throw isFound ? toEditError(unmoved, { filePath, text, edit }) : toEditError(next, { filePath, edit });
    }
    latest = next;
  }
  return isSame(original.document.value, latest.document.value) ? text : latest.text;
}

function applyEdit(version: Version, edit: Edit, read: Read): Version {
  version.document.guard?.(edit);
  const step = toStep(version.document.value, edit);
  if (!step) return version;
  const smallSteps = splitStep(version.document.value, step);
  const gently = smallSteps && attempt(() => smallSteps.reduce((last, small) => applyStep(last, small, read), version));
  // What cannot be changed from the inside, such as a YAML alias, can often be replaced.
  return gently && !(gently instanceof Refusal) ? gently : applyStep(version, step, read);
}

function applyStep({ document }: Version, step: Step, read: Read): Version {
  const text = document.apply(step);
  const next = attempt(() => read(text));
  const isValid = !(next instanceof Refusal) && (document.isLax || !next.document.isLax);
  if (isValid && isSame(applyToValue(document.value, step), next.document.value)) return next;
  throw new Refusal('the new text would not read back as the intended value');
}
