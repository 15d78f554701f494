import type { ParserOptions, ParserPlugin } from '@babel/parser';
import type { Expression, File } from '@babel/types';
import { attempt } from '@proloader/common/attempt';
import { CORRECT_BY_HAND, Refusal } from '../../refusal.ts';
import type { Format } from '../../types.ts';

export const languageOf = (format: Format): string => (format === 'ts' ? 'TypeScript' : 'JavaScript');

const babel = () => require('@babel/parser') as typeof import('@babel/parser');

/** `<T>value` and JSX exclude each other, so TypeScript may need either reading. */
function inEitherReading<Result>(
  format: Format,
  subject: 'it' | 'the code',
  parse: (options: ParserOptions) => Result,
): Result {
  const parseWith = (...dialect: ParserPlugin[]): Result =>
    parse({
      attachComment: false,
      // Parentheses must be in the range of an entry, or removing it would leave them behind.
      createParenthesizedExpressions: true,
      plugins: [...dialect, 'decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
    });
  try {
    return parseWith(format === 'ts' ? 'typescript' : 'jsx');
  } catch (error) {
    const withJsx = format === 'ts' && attempt(() => parseWith('typescript', 'jsx'));
    if (withJsx) return withJsx;
    const { message, pos } = error as Error & { pos?: number };
    const reason = `${subject} is not valid ${languageOf(format)} (${message.replace(/\.? \(\d+:\d+\)$/, '')})`;
    const details =
      subject === 'it' ? { offset: pos, advice: CORRECT_BY_HAND } : { advice: 'Correct the argument of code().' };
    throw new Refusal(reason, details);
  }
}

export function parseFile(text: string, format: Format): File {
  const settings = { sourceType: 'unambiguous', allowReturnOutsideFunction: true } as const;
  return inEitherReading(format, 'it', (options) => babel().parse(text, { ...options, ...settings }));
}

/** One expression that can stand between two commas. */
export function parseCode(source: string, format: Format = 'ts'): Expression {
  const parsed = inEitherReading(format, 'the code', (options) =>
    babel().parseExpression(source, { ...options, sourceType: 'module' }),
  );
  if (parsed.type === 'SequenceExpression') throw new Refusal('the code is more than one expression');
  const { type, end } = parsed.comments?.at(-1) ?? {};
  if (type === 'CommentLine' && end === source.length) throw new Refusal('its comment would hide the rest of the line');
  if (source.startsWith('#!')) throw new Refusal('the code starts with "#!"');
  return parsed;
}

export function isVariableName(name: unknown): boolean {
  if (typeof name !== 'string' || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) return false;
  return attempt(() => parseFile(`import ${name} from ''`, 'js')) !== undefined;
}
