import type jsTokens from 'js-tokens';
import type { Token } from 'js-tokens';

export function tokenize(code: string): Iterable<Token> {
  return (require('js-tokens') as typeof jsTokens)(code);
}

export function isBlank({ type }: Token): boolean {
  return type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type.endsWith('Comment');
}
