import { readJson } from '../read/data.ts';
import { realPathOf } from '../read/disk.ts';
import type { Observe } from '../read/packages.ts';
import { resolvePackage } from '../read/packages.ts';
import { readText } from '../read/text.ts';
import type { FileHost } from '../types/compiler.ts';

export function createFileHost(observe: Observe): FileHost {
  return {
    observe,
    readText: (filePath) => readText(filePath).text,
    readJson,
    realPath: realPathOf,
    resolvePackage: (specifier, fromFile, kind) => resolvePackage(specifier, fromFile, kind, observe),
  };
}
