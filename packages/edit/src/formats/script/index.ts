import { commonest, quoteAt } from '../../text/habits.ts';
import { insertAtEnd, splice } from '../../text/splice.ts';
import type { Document } from '../../types.ts';
import { applyToLiteral } from './apply.ts';
import { findConfig } from './config.ts';
import { guardScript } from './guard.ts';
import { type Language, parseProgram } from './parse.ts';
import { dataOf, type ScriptNode } from './tree.ts';

export function readScript(text: string, language: Language, isCommonJs?: () => boolean): Document {
  const program = parseProgram(text, language);
  if (program.body.length === 0) {
    const start = (): string => (isCommonJs?.() ? 'module.exports = {};' : 'export default {};');
    return { value: {}, apply: (step) => readScript(splice(text, [insertAtEnd(text, start())]), language).apply(step) };
  }

  const config = findConfig(text, program);
  const readTree = (source: string): ScriptNode => findConfig(source, parseProgram(source, language)).root;
  return {
    value: dataOf(config.root),
    guard: (edit) => guardScript(text, config, edit.op, edit.path),
    apply(step) {
      // The small steps of a replacement go deeper than the edit did. The end of a list is safe to add to.
      const isAppend = step.op === 'insert' && typeof step.path.at(-1) === 'number';
      if (isAppend) guardScript(text, config, 'append', step.path.slice(0, -1));
      else guardScript(text, config, step.op === 'remove' ? 'unset' : 'set', step.path);
      const codeQuote = commonest(
        program.body.map((node) =>
          node.type === 'ImportDeclaration' ? quoteAt(text, node.source.start ?? 0) : undefined,
        ),
      );
      return applyToLiteral(text, step, { language, root: config.root, readTree, codeQuote });
    },
  };
}
