import { load, resolve } from '@proloader/core';
import type { Flags } from '../call.ts';
import { toOptions } from '../options.ts';
import { printResult } from '../output/terminal.ts';
import { formatJson, formatValue } from '../output/value.ts';

export async function print([name = '']: string[], flags: Flags): Promise<undefined> {
  const { value } = await load(name, toOptions(flags));
  printResult(flags.json ? formatJson(value) : formatValue(value));
}

export async function find([name = '']: string[], flags: Flags): Promise<undefined> {
  const filePath = await resolve(name, toOptions(flags));
  printResult(flags.json ? formatJson(filePath) : filePath);
}
