import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { repositoryRoot } from './repository.js';

const besidePlugin = createRequire(path.join(repositoryRoot, 'packages/plugin-typescript/'));

/** The JavaScript that tsc would emit for an example, whose imports of `.ts` files then name `.js` files. */
export function stripTypes(source) {
  const options = { typescript: { rewriteImportExtensions: true } };
  const { code, errors } = besidePlugin('oxc-transform').transformSync('example.ts', source, options);
  assert.deepEqual(errors, []);
  return code;
}
