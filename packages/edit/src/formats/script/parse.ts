import type { ParserPlugin } from '@babel/parser';
import type { Expression, Program } from '@babel/types';
import { brokenSyntax, type Refusal } from '../../refusal.ts';

export type Language = 'JSON' | 'JSON5' | 'JavaScript' | 'TypeScript';

const babel = () => require('@babel/parser') as typeof import('@babel/parser');
// Parentheses must be in the range of an entry, or removing it would leave them behind.
const shared = { attachComment: false, createParenthesizedExpressions: true };

function toRefusal(error: unknown, language: Language): Refusal {
  const { message, pos } = error as Error & { pos?: number };
  return brokenSyntax(language, message.replace(/\.? \(\d+:\d+\)$/, ''), pos, error);
}

/** For text that is known to be valid JSON5. It recovers from a repeated `__proto__`, which only JavaScript forbids. */
export function parseExpression(text: string, language: Language): Expression {
  try {
    return babel().parseExpression(text, { ...shared, errorRecovery: true });
  } catch (error) {
    throw toRefusal(error, language);
  }
}

export function parseProgram(text: string, language: Language): Program {
  const parse = (...plugins: ParserPlugin[]): Program =>
    babel().parse(text, {
      ...shared,
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      plugins: [...plugins, 'decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    }).program;
  try {
    return parse(language === 'TypeScript' ? 'typescript' : 'jsx');
  } catch (error) {
    // `<T>value` and JSX exclude each other, so a file may need either reading.
    try {
      if (language === 'TypeScript') return parse('typescript', 'jsx');
    } catch {}
    throw toRefusal(error, language);
  }
}
