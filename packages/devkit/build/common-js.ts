import { isBuiltin } from 'node:module';
import type { Rolldown } from 'tsdown';

const LAZY_IN_SOURCE = /\brequire\((['"]\.\.?\/[^'"]+\.ts['"])\)/g;
const LAZY_IN_OUTPUT = /Promise\.resolve\(\)\.then\(\(\) => (require\(['"]\.\/[^'"]+\.cjs['"]\))\)/g;
// The form for a lazy file that shares its chunk with others.
const LAZY_MEMBER_IN_OUTPUT = /(\.cjs['"]\))\.then\(\(n\) => n(\.\w+)\)/g;
const HELPERS_FILE = 'rolldown-runtime.cjs';
const HELPERS_CALL = /require\(['"`]\.\/rolldown-runtime\.cjs['"`]\)/;
const HELPERS_IN_OUTPUT = /^(?:const (\w+) = )?require\(['"]\.\/rolldown-runtime\.cjs['"]\);\n/m;
const ENTRY_IN_OUTPUT = /require\(['"]\.\/index\.cjs['"]\)/;
const SHARED = "Symbol.for('proloader.shared')";

function withSyncRequires(code: string, fileName: string): string {
  const output = code.replace(LAZY_IN_OUTPUT, '$1').replace(LAZY_MEMBER_IN_OUTPUT, '$1$2');
  if (/\.cjs['"]\)+\.then\(/.test(output)) throw new Error(`${fileName} would take a required file for a promise.`);
  return output;
}

/** The bundler's helpers are a few lines, which cost less to repeat than to load as a file. */
function withHelpersInlined(code: string, helpers: string): string {
  return code.replace(HELPERS_CALL, () => `((exports) => {\n${helpers}\nreturn exports;\n})({})`);
}

/** The bundler has each entry load its helpers, although only a lazy file may use them. */
function withoutUnusedHelpers(code: string): string {
  return code.replace(HELPERS_IN_OUTPUT, (line, name) => (name && code.includes(`${name}.`) ? line : ''));
}

/** A bundler that emits ES modules cannot translate `require` of a built-in. */
function withoutRequiredBuiltins(code: string): string {
  return code.replace(/\brequire\(["']([\w:/]+)["']\)/g, (call, name) =>
    isBuiltin(name) ? `process.getBuiltinModule('${name}')` : call,
  );
}

/** One wider character would make V8 hold and scan the whole source at two bytes each. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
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
      const output = withoutUnusedHelpers(withoutRequiredBuiltins(withSyncRequires(code, chunk.fileName)));
      if (!chunk.isEntry) return sharesCode ? output.replace(ENTRY_IN_OUTPUT, `$&[${SHARED}]`) : output;
      onExports(publicNames);
      return `${output}\n${entryFooter(publicNames, entry.exports)}`;
    },
    generateBundle(_options, bundle) {
      const helpers = (bundle[HELPERS_FILE] as Rolldown.OutputChunk | undefined)?.code ?? '';
      delete bundle[HELPERS_FILE];
      for (const file of Object.values(bundle))
        if (file.type === 'chunk') file.code = asAscii(withHelpersInlined(file.code, helpers));
    },
  };
}
