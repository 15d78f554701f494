import { isIndex } from '@proloader/common/key-paths';
import { Draft } from '../../draft.ts';
import { insertAtEnd, type Splice } from '../../text/splice.ts';
import { followPath } from '../../tree.ts';
import type { DataEdit, Document, OpenOptions, Step, WrapEdit } from '../../types.ts';
import { Code, kindOf, mapCode } from '../../values.ts';
import { applyToLiteral } from './apply.ts';
import { assertFits, assertNamesReady, placeFor } from './check-code.ts';
import { findConfig, type ScriptConfig } from './config.ts';
import { guardEdit, guardStep } from './guard.ts';
import { addImport } from './imports/add.ts';
import { quoteOf, readHead } from './imports/head.ts';
import { type Language, parseCode, parseProgram } from './parse.ts';
import { patchScript } from './patch.ts';
import { buildTree, dataOf, soleArgument } from './tree.ts';
import { isInArray } from './unique.ts';
import { wrapExport } from './wrap.ts';

/** `isArgumentList` keeps the reading of a call while edits change the number of its arguments. */
export function openScript(text: string, language: Language, options: OpenOptions, isArgumentList?: boolean): Document {
  const draft = new Draft(text, options.newline, (source) => {
    const program = parseProgram(source, language);
    return program.body.length > 0
      ? findConfig(source, program, { hasArguments: isArgumentList, wrappers: options.wrappers })
      : undefined;
  });
  const opened = draft.tree;
  const hasArguments = opened?.root.isArguments;
  let isStale = false;

  /** A file with no code in it gets an export once there is something to write. */
  function config(): ScriptConfig {
    if (!draft.tree)
      write([insertAtEnd(draft.text, options.isCommonJs?.() ? 'module.exports = {};' : 'export default {};')]);
    return draft.tree as ScriptConfig;
  }

  function write(splices: Splice[]): void {
    draft.change(splices, (tree, next, change) => !!tree && patchScript(tree, next, change, language));
    isStale ||= !draft.isParsed;
  }

  function asData(value: unknown): unknown {
    return mapCode(value, ({ source }) => dataOf(buildTree(source, parseCode(source, language), config().context)));
  }

  function prepare(given: DataEdit): DataEdit | undefined {
    if (given.op !== 'unset') mapCode(given.value, (piece) => assertFits(piece, config(), language));
    const { tree } = draft;
    if (!tree) return given;
    const edit = soleArgument(tree.root) ? intoSoleArgument(given) : given;
    if (edit.op === 'append' && edit.unique && isInArray(tree, edit, asData(edit.value))) {
      // Other code must leave the item there, but where it stands does not matter.
      guardEdit(draft.text, tree, { ...edit, index: undefined });
      return undefined;
    }
    guardEdit(draft.text, tree, edit);
    return edit;
  }

  function apply(step: Step): void {
    guardStep(draft.text, config(), step);
    if (step.op !== 'remove') assertNamesReady(step.value, placeFor(step, config()), config(), language);
    const old = followPath(config().root, step.path)[step.path.length - 1]?.value;
    if (step.op === 'replace' && step.value instanceof Code && old?.name === step.value.source) {
      // The text is as wanted, but the name reads as the data of its constant.
      isStale = true;
      return;
    }
    const read = () => ({ text: draft.text, root: config().root });
    applyToLiteral(step, {
      language,
      read,
      write,
      codeQuote: () => quoteOf(readHead(draft.text, config().head, language)),
    });
  }

  const reopen = (): Document => openScript(draft.text.toString(), language, options, hasArguments);

  function wrap(edit: WrapEdit): Document {
    // An empty file gets its export first.
    config();
    const splices = wrapExport(draft.text.toString(), edit, language);
    if (splices.length > 0) draft.change(splices);
    return reopen();
  }

  return {
    value: opened ? dataOf(opened.root) : {},
    text: () => draft.text.toString(),
    apply,
    reopen,
    script: {
      prepare,
      asData,
      wrap,
      addImport: (edit) => addImport(edit, { language, write, read: () => ({ config: config(), text: draft.text }) }),
      isStale: () => isStale,
    },
  };
}

function intoSoleArgument(edit: DataEdit): DataEdit {
  const [first] = edit.path;
  const meansObject = first === undefined ? edit.op === 'set' && kindOf(edit.value) === 'object' : !isIndex(first);
  return meansObject ? { ...edit, path: [0, ...edit.path] } : edit;
}
