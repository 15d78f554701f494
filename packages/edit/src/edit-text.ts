import { detectNewline } from '@proloader/detect-indent';
import { checkEdits, checkText } from './check-edits.ts';
import { ExpectedValue } from './expected-value.ts';
import { formats } from './formats/index.ts';
import { orRefusal, Refusal, toEditError } from './refusal.ts';
import { splitStep } from './split-step.ts';
import { toStep } from './steps.ts';
import type { Document, Edit, Format, OpenOptions, Step } from './types.ts';
import { holdsCode, isSame, readsAs } from './values.ts';

interface Source extends Pick<OpenOptions, 'isCommonJs' | 'part'> {
  format: Format;
  filePath?: string;
  /** Reads the text in place of the format's own function. */
  open?: (text: string, options: OpenOptions) => Document;
}

/**
 * Returns `text` with the edits made, in order, and every other character as it was.
 * If one of them cannot be made safely, it throws `ERR_PROLOAD_EDIT`.
 */
export function editText(text: string, format: Format, edits: readonly Edit[]): string {
  const { mark } = checkText(text, format);
  return mark + applyEdits(text.slice(mark.length), checkEdits(edits), { format });
}

export function applyEdits(text: string, edits: Edit[], source: Source): string {
  const { format, filePath, isCommonJs, part, open: openText = formats[format].open } = source;
  const wrappers = edits.flatMap((edit) => (edit.op === 'wrap' ? edit.call : []));
  const options = { isCommonJs, part, wrappers, newline: detectNewline(text) ?? '\n' };
  const open = (version: string): Document => openText(version, options);

  /** Tries the edits together, and checks the result once. If that fails, halving them finds the one at fault. */
  function makeAll(document: Document, batch: Edit[]): Document {
    const before = document.text();
    const together = orRefusal(() => make(document, batch, splitStep));
    if (!(together instanceof Refusal)) return together;
    if (batch.length > 1) {
      const half = batch.length >> 1;
      return makeAll(makeAll(open(before), batch.slice(0, half)), batch.slice(half));
    }
    // What cannot be changed from the inside, such as a YAML alias, can often be replaced.
    const whole = orRefusal(() => make(open(before), batch));
    if (!(whole instanceof Refusal)) return whole;

    // Earlier edits have moved the lines, so a place is given only if it can be found in the text as it came.
    const unmoved = before === text ? whole : orRefusal(() => make(open(text), batch));
    const isFound = unmoved instanceof Refusal && unmoved.message === whole.message;
    const subject = { filePath, edit: batch[0] };
    throw isFound ? toEditError(unmoved, { ...subject, text }) : toEditError(whole, subject);
  }

  const original = orRefusal(() => open(text));
  if (original instanceof Refusal) throw toEditError(original, { filePath, text });
  const goesBeyondData = edits.some((edit) => needsScript(edit) || fillsBlank(edit, original));
  const edited = makeAll(original, edits);
  const cancelOut = !goesBeyondData && isSame(original.value, edited.value);
  return cancelOut ? text : edited.text();
}

const needsScript = (edit: Edit): boolean =>
  edit.op === 'import' || edit.op === 'wrap' || (edit.op !== 'unset' && holdsCode(edit.value));

const fillsBlank = (edit: Edit, document: Document): boolean =>
  edit.op === 'set' && edit.value === null && document.isBlank?.(edit.path) === true;

function codeIn({ op }: Edit): string {
  if (op === 'wrap') return 'a call';
  return op === 'import' ? 'an import' : 'code';
}

/** Makes the edits, and returns the new text as read from scratch. `split` breaks a step into smaller ones. */
function make(opened: Document, edits: Edit[], split?: (data: unknown, step: Step) => Step[] | undefined): Document {
  let document = opened;
  let expected = new ExpectedValue(document.value);
  let checkedText = document.text();

  function check(): void {
    if (document.text() === checkedText && !document.script?.isStale()) return;
    const next = orRefusal(() => document.reopen());
    const reason = 'the new text would not read back as the intended value';
    if (next instanceof Refusal) {
      // A parser's message about code may quote it.
      throw new Refusal(document.script ? reason : `${reason}, because ${next.message}`, { cause: next });
    }
    if ((next.isLax && !document.isLax) || !readsAs(expected.value, next.value)) throw new Refusal(reason);
    [document, expected, checkedText] = [next, new ExpectedValue(next.value), next.text()];
  }

  function apply(step: Step): void {
    const { script } = document;
    document.apply(step, expected.value);
    expected.apply(script && step.op !== 'remove' ? { ...step, value: script.asData(step.value) } : step);
    if (script?.isStale()) check();
  }

  for (const given of edits) {
    const { script } = document;
    if (!script && needsScript(given)) {
      throw new Refusal(`only a JavaScript or TypeScript config can hold ${codeIn(given)}`, {
        advice: 'Give plain data, or move the config to a .js or .ts file.',
      });
    }
    if (given.op === 'import') {
      script?.addImport(given);
      if (script?.isStale()) check();
      continue;
    }
    if (given.op === 'wrap') {
      check();
      document = document.script?.wrap(given) ?? document;
      [expected, checkedText] = [new ExpectedValue(document.value), document.text()];
      continue;
    }
    const edit = script ? script.prepare(given) : given;
    const step = edit && toStep(expected.value, edit, fillsBlank(edit, document));
    if (step) for (const small of split?.(expected.value, step) ?? [step]) apply(small);
  }
  check();
  return document;
}
