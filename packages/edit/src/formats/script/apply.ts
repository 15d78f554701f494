import { applyInBrackets } from '../../brackets/apply.ts';
import { learnStyle, type Style } from '../../brackets/style.ts';
import { createPoll, type Quote } from '../../text/habits.ts';
import { replace, splice } from '../../text/splice.ts';
import { allNodes, followPath, type Node } from '../../tree.ts';
import type { Step } from '../../types.ts';
import type { Language } from './parse.ts';
import { scriptSyntax } from './syntax.ts';
import type { ScriptNode } from './tree.ts';

interface Literal {
  language: Language;
  root: ScriptNode;
  readTree(text: string): ScriptNode;
  codeQuote?: Quote;
}

/** Makes a step in an object or array literal of JSON or of code. */
export function applyToLiteral(text: string, step: Step, literal: Literal): string {
  const { language, root, readTree, codeQuote } = literal;
  const again = (next: string): string => applyToLiteral(next, step, { ...literal, root: readTree(next) });
  const nodes: Node[] = allNodes(root);
  const styleAt = (focus: Node): Style =>
    learnStyle(text, nodes, focus, scriptSyntax(text, language, createPoll(focus, nodes), codeQuote));

  const trail = followPath(root, step.path);
  const entry = trail[step.path.length - 1];
  const parent = trail[step.path.length - 2]?.value ?? root;
  if (step.op === 'replace' && entry?.key !== undefined && entry.keyEnd === undefined && !entry.value.isDetached) {
    // A method or a shorthand has no value of its own to replace, so it first becomes a pair.
    return again(
      splice(text, [replace(entry, `${styleAt(parent).printKey(entry.key)}${styleAt(parent).afterKey}null`)]),
    );
  }

  const result = applyInBrackets(text, root, step, styleAt);
  const hasTwin =
    entry?.key !== undefined && parent.entries.some((other) => other !== entry && other.key === entry.key);
  return step.op === 'remove' && hasTwin ? again(result) : result;
}
