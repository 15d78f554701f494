import type { Tokens } from '../syntax/tokens.ts';
export function checkSource(_text: string, _filePath: string): void {}
export function checkHeap(_tokens: Tokens, _filePath: string): void {}
