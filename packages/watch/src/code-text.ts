import { readFileSync } from 'node:fs';
import { attempt } from '@proloader/common/attempt';
import type jsTokens from 'js-tokens';

function withoutLayout(text: string): string {
  const tokens = [...(require('js-tokens') as typeof jsTokens)(text)];
  const significant = tokens.filter(({ type }) => !/Comment$|^WhiteSpace$|^LineTerminator/.test(type));
  return significant.map(({ value }) => value).join(' ');
}

/** The text of the files that a config's functions can close over. */
export function readCode(dependencies: string[]): string[] {
  return dependencies
    .filter((filePath) => /\.([cm]?[jt]s|[jt]sx|json)$/.test(filePath))
    .map((filePath) => attempt(() => readFileSync(filePath, 'utf8')) ?? '');
}

/** True where two texts differ at most in comments and whitespace. */
export function isSameCode(before: string, after: string): boolean {
  return before === after || withoutLayout(before) === withoutLayout(after);
}

export function hasCodeChanged(before: string[], after: string[]): boolean {
  return before.length !== after.length || before.some((text, index) => !isSameCode(text, after[index] ?? ''));
}
