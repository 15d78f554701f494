import { realPathOf } from '../files/disk.ts';
import { readText } from '../files/text.ts';
import type { Observe } from '../packages/manifest.ts';
import { resolvePackage } from '../packages/resolve.ts';
import { parseStrictJson } from '../parse/json.ts';
import type { FileHost } from '../types/evaluate-host.ts';

export function createFileHost(observe: Observe): FileHost {
  return {
    observe,
    readText: (filePath) => readText(filePath).text,
    readJson: (filePath) => parseStrictJson(readText(filePath).text, filePath),
    realPath: realPathOf,
    resolvePackage: (specifier, fromFile, kind) => resolvePackage(specifier, fromFile, kind, observe),
  };
}
