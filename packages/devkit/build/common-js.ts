import { isBuiltin } from 'node:module';
import type { Rolldown } from 'tsdown';

const LAZY_IN_SOURCE = /\brequire\((['"]\.\.?\/[^'"]+\.ts['"])\)/g;
const LAZY_IN_OUTPUT = /Promise\.resolve\(\)\.then\(\(\) => (require\(['"]\.\/[^'"]+\.cjs['"]\))\)/g;
const ENTRY_IN_OUTPUT = /require\(['"]\.\/index\.cjs['"]\)/;
const SHARED = "Symbol.for('proloader.shared')";

function withSyncRequires(code: string, fileName: string): string {
  const output = code.replace(LAZY_IN_OUTPUT, '$1');
  if (/\.cjs['"]\)+\.then\(/.test(output))
    throw new Error(`${fileName} requires a lazy file that another file imports.`);
  return output;
}

/** A bundler that emits ES modules cannot translate `require` of a built-in. */
function withoutRequiredBuiltins(code: string): string {
  return code.replace(/\brequire\(["']([\w:/]+)["']\)/g, (call, name) =>
    isBuiltin(name) ? `process.getBuiltinModule('${name}')` : call,
  );
}

/** Exports the public API alone. What the lazy files share with the entry goes under a symbol. */
function entryFooter(publicNames: string[], allNames: string[]): string {
  const members = publicNames.map((name) => `${name}: exports.${name}`).join(', ');
  const api = publicNames.includes('default')
    ? 'exports.default'
    : `Object.defineProperty({ ${members} }, '__esModule', { value: true })`;
  if (allNames.length > publicNames.length) {
    return `module.exports = Object.defineProperty(${api}, ${SHARED}, { value: exports });`;
  }
  return publicNames.includes('default') ? `module.exports = ${api};` : '';
}

/**
 * Shapes the CommonJS build, and reports the entry's public names.
 * A source file that is named in a `require` call becomes a file of its own, which is compiled only when it is needed.
 */
export function commonJs(onExports: (names: string[]) => void): Rolldown.Plugin {
  return {
    name: 'common-js',
    // The bundler splits at `import()` alone.
    transform: (code) => code.replace(LAZY_IN_SOURCE, 'import($1)'),
    renderChunk(code, chunk, _options, { chunks }) {
      const entry = Object.values(chunks).find(({ isEntry }) => isEntry) as Rolldown.RenderedChunk;
      const publicNames = this.getModuleInfo(entry.facadeModuleId as string)?.exports ?? [];
      const sharesCode = entry.exports.length > publicNames.length;
      const output = withoutRequiredBuiltins(withSyncRequires(code, chunk.fileName));
      if (!chunk.isEntry) return sharesCode ? output.replace(ENTRY_IN_OUTPUT, `$&[${SHARED}]`) : output;
      onExports(publicNames);
      return `${output}\n${entryFooter(publicNames, entry.exports)}`;
    },
  };
}
