import { NAME, PUNCTUATOR, TEMPLATE, type Tokens } from './tokens.ts';

const BEFORE_OPERAND = /^(await|case|default|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(for|if|while|with)$/;
const BEFORE_BLOCK = /^(|[;{}):]|=>|do|else)$/;

/** Whether an operand, rather than an operator, can follow a token. That tells a regular expression from a division. */
export function expectsOperand(tokens: Tokens, index: number): boolean {
  if (index < 0) return true;
  const kind = tokens.kinds[index];
  const text = tokens.text(index);
  if (kind === TEMPLATE) return text.endsWith('{');
  if (kind === NAME) {
    const word = tokens.word(index);
    // `of` is a keyword only after the variable of a loop.
    return word === 'of'
      ? tokens.text(index - 1) === '}' || !expectsOperand(tokens, index - 1)
      : BEFORE_OPERAND.test(word);
  }
  if (kind !== PUNCTUATOR) return false;

  const beforeOpener = (tokens.partners[index] as number) - 1;
  if (text === ')') {
    return BEFORE_CONDITION.test(tokens.word(tokens.word(beforeOpener) === 'await' ? beforeOpener - 1 : beforeOpener));
  }
  if (text === '}') return BEFORE_BLOCK.test(tokens.text(beforeOpener)) || !expectsOperand(tokens, beforeOpener);
  return text !== ']' && text !== '++' && text !== '--';
}
