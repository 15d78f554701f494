// Decides whether the runtime can run a local JavaScript file that TypeScript imports. It is not enough to try: CommonJS
// would have run by the time it failed, and Node's own type stripping would make a second instance of a TypeScript file.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { EvaluateHost } from '@proloader/core';
import { isJavaScript, isTypeScript } from '../file-kind.ts';
import type { ImportKind } from '../resolve/interop.ts';
import { declaredTypeOf } from '../resolve/package-scope.ts';
import type { Resolved, Resolver } from '../resolve/resolver.ts';
import { type Request, readRequests } from '../syntax/requests.ts';
import { codeOf } from './host-modules.ts';

export interface RuntimeFile {
  kind: ImportKind;
  /** The local files that it imports, at any depth. */
  files: string[];
}

const LINK_ERROR_CODES = /^ERR_(PROLOAD_ASYNC|MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT|PACKAGE_PATH_NOT_EXPORTED)$/;

/** True for an error from before a module ran, which the evaluator may not have. A stale import is one of them. */
export function isRefusal(error: unknown): boolean {
  if (LINK_ERROR_CODES.test(String(codeOf(error)))) return true;
  return /Named export '.*' not found|does not provide an export named/.test(String(Object(error).message));
}

/** Whether Node would find the same file, and accept it. What it cannot find in a package, it reports by itself. */
function resolvesAlike(request: Request, resolved: Resolved, fromFile: string, host: EvaluateHost): boolean {
  const { specifier = '', kind, hasAttributes } = request;
  const { id, aliasedBy, suffix } = resolved;
  if (aliasedBy || isTypeScript(id)) return false;
  if (kind === 'import' && id.endsWith('.json') && !hasAttributes) return false;
  if (!specifier.startsWith('.') || suffix !== undefined) return true;
  const isExact = host.realPath(resolve(dirname(fromFile), specifier)) === id;
  // `require` adds these extensions by itself.
  return isExact || (kind === 'require' && /\.(js|json|node)$/.test(id));
}

/** `files` holds its own local imports alone. Undefined where the file needs a leniency of the evaluator. */
function inspect(filePath: string, resolver: Resolver, host: EvaluateHost): RuntimeFile | undefined {
  host.observe(filePath);
  const text = readFileSync(filePath, 'utf8');
  const isUtf16 = text.startsWith('\uFFFD\uFFFD');
  const { requests, hasModuleSyntax, usesCommonJs } = readRequests(text);
  const type = declaredTypeOf(filePath, host);
  const isMislabelled = hasModuleSyntax ? type === 'commonjs' : type === 'module' && usesCommonJs;
  if (isUtf16 || isMislabelled) return undefined;

  const files: string[] = [];
  for (const request of requests) {
    // A computed name may be that of a TypeScript file.
    if (request.specifier === undefined) return undefined;
    const resolved = resolver.resolve(request.specifier, filePath, request.kind);
    if (resolved && !resolvesAlike(request, resolved, filePath, host)) return undefined;
    if (resolved?.isLocal) files.push(resolved.id);
  }
  return { kind: hasModuleSyntax || type === 'module' ? 'import' : 'require', files };
}

/** Returns a function that describes a file for the runtime, or gives undefined where the evaluator must run it. */
export function createInspector(resolver: Resolver, host: EvaluateHost): (filePath: string) => RuntimeFile | undefined {
  const inspected = new Map<string, RuntimeFile | undefined>();
  return (filePath) => {
    const reached = new Set([filePath]);
    for (const path of reached) {
      if (!isJavaScript(path)) continue;
      if (!inspected.has(path)) inspected.set(path, inspect(path, resolver, host));
      const file = inspected.get(path);
      if (!file) return undefined;
      for (const imported of file.files) reached.add(imported);
    }
    return { kind: (inspected.get(filePath) as RuntimeFile).kind, files: [...reached] };
  };
}
