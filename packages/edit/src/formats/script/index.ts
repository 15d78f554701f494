import { Refusal } from '../../base/refusal.ts';
import { entryAt } from '../../base/tree.ts';
import type { DataEdit, Document, MoveEdit, OpenOptions, Script, Step } from '../../base/types.ts';
import { Code, mapCode } from '../../base/values.ts';
import { applySplices, insertAtEnd, type Splice } from '../../text/splice.ts';
import { parseCode, parseFile } from './ast.ts';
import { readSource } from './config.ts';
import { assertCodeRuns, assertStillRuns, guardEdit, guardMerge, guardStep, placeOf } from './guard.ts';
import { addImport } from './import.ts';
import { applyToLiteral, piecesInLiteral } from './literal.ts';
import { buildTree, dataOf } from './tree.ts';
import { isInArray } from './unique.ts';
import { wrapExport } from './wrap.ts';

export function openScript(text: string, options: OpenOptions, listFunction?: string): Document {
  const { format, newline, wrappers } = options;
  const write = (splices: Splice[]): string => applySplices(text, splices, newline);
  const file = parseFile(text, format);
  if (file.program.body.length === 0) {
    // The export stays only if an edit writes something, because the edits start from the text as it came.
    const exported = options.isCommonJs?.() ? 'module.exports = {};' : 'export default {};';
    return openScript(write([insertAtEnd(text, exported)]), options);
  }
  const source = readSource(text, file, format, { wrappers, listFunction });
  if (!source) {
    throw new Refusal('it has no "export default" and no "module.exports =" at its top level', {
      advice: 'Export the config in one of these ways, or make the change by hand.',
    });
  }
  const { root, names } = source;
  const reopen = (next: string): Document => openScript(next, options, source.listFunction);

  const asData = (value: unknown): unknown =>
    mapCode(value, (code) => dataOf(buildTree(code.source, parseCode(code.source, format), names)));

  const needs = (edit: DataEdit | MoveEdit): boolean => {
    guardEdit(source, edit);
    if (edit.op === 'append' && edit.unique && isInArray(root, edit.path, edit.value, asData(edit.value), names))
      return false;
    guardMerge(source, edit);
    if (edit.op === 'move') assertStillRuns(source, edit);
    return true;
  };

  const apply = (step: Step): string => {
    guardStep(source, step);
    if (step.op !== 'remove') {
      const { path, value } = step;
      // Code takes the place of a constant's name, where data goes into the constant.
      assertCodeRuns(source, value, placeOf(source, value instanceof Code ? path.slice(0, -1) : path));
      const oldName = entryAt(root, path).entry?.value.name;
      if (step.op === 'replace' && value instanceof Code && oldName === value.source) return text;
    }
    return applyToLiteral(source, step, newline, reopen);
  };

  const script: Script = {
    needs,
    asData,
    wrap: (edit) => write(wrapExport(source, edit)),
    addImport({ op, from, default: local, named = [] }) {
      const [first, ...rest] = local ? [`default as ${local}`, ...named] : named;
      const edited = write(addImport(source, from, first));
      return rest.length > 0 ? (reopen(edited).script as Script).addImport({ op, from, named: rest }) : edited;
    },
  };
  const piecesAt: Document['piecesAt'] = (path) => piecesInLiteral(text, root, path);
  return { text, newline, value: dataOf(root), commentMark: '/', apply, piecesAt, reopen, script };
}
