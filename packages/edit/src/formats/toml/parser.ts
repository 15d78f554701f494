import type { AST } from 'toml-eslint-parser';
import { brokenSyntax } from '../../refusal.ts';
import { offsetOf } from '../../text/lines.ts';

/** The loader reads a lone CR as a line ending, and neither parser does. No offset moves. */
const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

/** The data, read by the loader's parser. */
export function parseValue(text: string): unknown {
  const { parse } = require('smol-toml') as typeof import('smol-toml');
  try {
    return parse(withLineFeeds(text), { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const { message, line = 1, column = 1 } = error as Error & Record<string, number>;
    const problem = message.replace(/^Invalid TOML document: |\n[\s\S]*/g, '');
    throw brokenSyntax('TOML', problem, offsetOf(text, line, column), error);
  }
}

/** The pairs and tables with their ranges. */
export function parseStatements(text: string): (AST.TOMLKeyValue | AST.TOMLTable)[] {
  const { parseTOML } = require('toml-eslint-parser') as typeof import('toml-eslint-parser');
  try {
    // Without the line break, the parser gives an empty range for a `0` that ends the text.
    return parseTOML(withLineFeeds(`${text}\n`), { tomlVersion: '1.1' }).body[0].body;
  } catch (error) {
    const { message, index } = error as Error & { index?: number };
    throw brokenSyntax('TOML', message, index, error);
  }
}

export const nameOf = (key: AST.TOMLBare | AST.TOMLQuoted): string => (key.type === 'TOMLBare' ? key.name : key.value);
