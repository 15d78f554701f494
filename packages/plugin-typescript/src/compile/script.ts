import { scan } from '../syntax/scan.ts';
import { isImportCall } from '../syntax/uses.ts';
import type { Compiled } from './compiled.ts';
import { COMMONJS_NAMES, hiddenNameFor, toFunction } from './function.ts';

/** Points `import()` at the evaluator, so that what it imports is fresh too. */
function redirectImports(text: string, hidden: string): string {
  if (!text.includes('import')) return text;
  const tokens = scan(text);
  let code = '';
  let copied = 0;
  for (let index = 0; index < tokens.count; index++) {
    if (!isImportCall(tokens, index)) continue;
    code += text.slice(copied, tokens.starts[index]) + `${hidden}.i`.padEnd('import'.length);
    copied = tokens.ends[index] as number;
  }
  return code + text.slice(copied);
}

/** CommonJS in JavaScript runs as it is written, in sloppy mode unless it says otherwise. */
export function compileScript(text: string, filePath: string): Compiled {
  const hidden = hiddenNameFor(text);
  const run = toFunction(redirectImports(text, hidden), [...COMMONJS_NAMES, hidden], filePath, 0);
  return {
    requests: new Set(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    read: new Set(),
    called: new Set(),
    readsTypes: false,
    hasTopLevelAwait: false,
    isCommonJs: true,
    start: (bridge, commonJs) => ({ run: () => run.call(commonJs[0], ...commonJs, bridge) }),
  };
}
