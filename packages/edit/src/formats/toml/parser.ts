import type { AST } from 'toml-eslint-parser';
import { brokenSyntax } from '../../refusal.ts';
import { readData } from '../read.ts';

/** The loader reads a lone CR as a line ending, and this parser does not. No offset moves. */
const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

export const parseValue = (text: string): unknown => readData(text, 'TOML') ?? {};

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
