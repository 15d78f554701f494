// Explains code that oxc accepts and the engine does not.
import { positionAt } from '@proloader/common/positions';
import { failure } from '../failure.ts';
import { placeOfCompileError } from '../internals.ts';
import { scan } from '../syntax/scan.ts';
import { PUNCTUATOR, type Tokens } from '../syntax/tokens.ts';

const NO_DECORATORS = {
  reason: 'only legacy decorators are supported.',
  fix: 'Set "experimentalDecorators" in tsconfig.json.',
};
const NO_ACCESSOR = {
  reason: 'the "accessor" keyword is supported only with legacy decorators.',
  fix: 'Write a getter and a setter, or set "experimentalDecorators" in tsconfig.json.',
};

function isAccessor(tokens: Tokens, index: number): boolean {
  if (tokens.word(index) !== 'accessor' || !/^([{;}]|static)$/.test(tokens.text(index - 1))) return false;
  return tokens.kinds[index + 1] !== PUNCTUATOR || tokens.text(index + 1) === '[';
}

export function explainSyntaxError(error: Error, code: string, filePath: string, lineOffset: number): Error {
  const tokens = scan(code);
  for (let index = 0; index < tokens.count; index++) {
    const unsupported = tokens.text(index) === '@' ? NO_DECORATORS : isAccessor(tokens, index) && NO_ACCESSOR;
    if (!unsupported) continue;
    const { line, column } = positionAt(code, tokens.starts[index] as number);
    return failure('PARSE', filePath, unsupported.reason, { line: line + lineOffset, column, fix: unsupported.fix });
  }
  return failure('PARSE', filePath, error.message, placeOfCompileError(error));
}
