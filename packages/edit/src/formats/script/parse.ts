import type { ParserPlugin } from '@babel/parser';
import type { Expression, File } from '@babel/types';
import { brokenSyntax, orRefusal, Refusal } from '../../refusal.ts';

export type Language = 'JSON' | 'JSON5' | 'JavaScript' | 'TypeScript';

const babel = () => require('@babel/parser') as typeof import('@babel/parser');
// Parentheses must be in the range of an entry, or removing it would leave them behind.
const shared = { attachComment: false, createParenthesizedExpressions: true };

function toRefusal(error: unknown, language: Language): Refusal {
  const { message, pos } = error as Error & { pos?: number };
  return brokenSyntax(language, message.replace(/\.? \(\d+:\d+\)$/, ''), pos, error);
}

/** `<T>value` and JSX exclude each other, so TypeScript may need either reading. */
function inEitherReading<Result>(language: Language, parse: (plugins: ParserPlugin[]) => Result): Result {
  const common: ParserPlugin[] = ['decorators-legacy', 'decoratorAutoAccessors', 'deprecatedImportAssert'];
  try {
    return parse([language === 'TypeScript' ? 'typescript' : 'jsx', ...common]);
  } catch (error) {
    try {
      if (language === 'TypeScript') return parse(['typescript', 'jsx', ...common]);
    } catch {}
    throw toRefusal(error, language);
  }
}

export function parseFile(text: string, language: Language): File {
  const settings = { ...shared, sourceType: 'unambiguous', allowReturnOutsideFunction: true } as const;
  return inEitherReading(language, (plugins) => babel().parse(text, { ...settings, plugins }));
}

/** One expression that can stand between two commas. */
export function parseCode(source: string, language: Language = 'TypeScript'): Expression {
  const parsed = orRefusal(() =>
    inEitherReading(language, (plugins) =>
      babel().parseExpression(source, { ...shared, sourceType: 'module', plugins }),
    ),
  );
  if (parsed instanceof Refusal) {
    const advice = 'Correct the argument of code().';
    throw new Refusal(parsed.message.replace(/^it/, 'the code'), { advice, cause: parsed.details.cause });
  }
  if (parsed.type === 'SequenceExpression') throw new Refusal('the code is more than one expression');
  const { type, end } = parsed.comments?.at(-1) ?? {};
  if (type === 'CommentLine' && end === source.length) throw new Refusal('its comment would hide the rest of the line');
  if (source.startsWith('#!')) throw new Refusal('the code starts with "#!"');
  return parsed;
}

export function isVariableName(name: unknown): boolean {
  if (typeof name !== 'string' || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) return false;
  return !(orRefusal(() => parseFile(`import ${name} from ''`, 'JavaScript')) instanceof Refusal);
}
