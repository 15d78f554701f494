import { readFileSync } from 'node:fs';
import type jsTokens from 'js-tokens';

function withoutLayout(text: string): string {
  const tokens = [...(require('js-tokens') as typeof jsTokens)(text)];
  const significant = tokens.filter(({ type }) => !/Comment$|^WhiteSpace$|^LineTerminator/.test(type));
  return significant.map(({ value }) => value).join(' ');
}

function readOrEmpty(filePath: string): string {
  try {
    return readFileSync(filePath, 'utf8');
  } catch {
    return '';
  }
}

/** The text of the files that a config's functions can close over. */
export function readCode(dependencies: string[]): string[] {
  return dependencies.filter((filePath) => /\.([cm]?[jt]s|[jt]sx|json)$/.test(filePath)).map(readOrEmpty);
}

/** False where the files differ only in comments and blank space. */
export function hasCodeChanged(before: string[], after: string[]): boolean {
  return (
    before.length !== after.length ||
    before.some((text, index) => text !== after[index] && withoutLayout(text) !== withoutLayout(after[index] ?? ''))
  );
}
