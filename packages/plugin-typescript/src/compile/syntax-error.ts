// Explains code that oxc accepts and the engine does not.
import { failure, type Place, placeAfter } from '../failure.ts';
import { scan } from '../syntax/scan.ts';
import { PUNCTUATOR, type Tokens } from '../syntax/tokens.ts';

const NO_DECORATORS = 'only legacy decorators are supported.\nSet "experimentalDecorators" in tsconfig.json.';
const NO_ACCESSOR =
  'the "accessor" keyword is supported only with legacy decorators.\nWrite a getter and a setter, or set "experimentalDecorators" in tsconfig.json.';

function isAccessor(tokens: Tokens, index: number): boolean {
  if (tokens.word(index) !== 'accessor' || !/^([{;}]|static)$/.test(tokens.text(index - 1))) return false;
  return tokens.kinds[index + 1] !== PUNCTUATOR || tokens.text(index + 1) === '[';
}

/** Node heads the stack of a compile error with the file and line, the source line, and a caret. */
function placeInStack(stack = ''): Place {
  const [, line, indent] = /^.+:(\d+)\n.*\n(?:([ \t]*)\^)?/.exec(stack) ?? [];
  return { line: Number(line) || undefined, column: indent === undefined ? undefined : indent.length + 1 };
}

export function explain(error: Error, code: string, filePath: string, lineOffset: number): Error {
  const tokens = scan(code);
  for (let index = 0; index < tokens.count; index++) {
    const reason = tokens.text(index) === '@' ? NO_DECORATORS : isAccessor(tokens, index) && NO_ACCESSOR;
    if (!reason) continue;
    const { line = 1, column } = placeAfter(code.slice(0, tokens.starts[index]));
    return failure('PARSE', filePath, reason, { line: line + lineOffset, column });
  }
  return failure('PARSE', filePath, error.message, placeInStack(error.stack));
}
