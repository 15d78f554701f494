// `watch` and `dependencies` need the files that a tsconfig extends, also the missing ones. get-tsconfig shows them only
// in the undocumented keys of its cache, and reads them without core's size limit, so `extends` is followed here.
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { EvaluateHost } from '@proloader/core';
import type { TsConfigJson } from 'get-tsconfig';
import { isFile } from '../disk.ts';
import { scan } from '../syntax/scan.ts';
import type { CompilerOptions } from './tsconfig.ts';

/** A tsconfig with those that it extends. Its paths are absolute, except for the targets of `paths`. */
export interface Merged extends Pick<TsConfigJson, 'files' | 'include' | 'exclude' | 'references'> {
  compilerOptions: CompilerOptions;
  /** The directory of the file that set `paths`. */
  pathsDirectory?: string;
}

/** `${configDir}` stands for the directory of the tsconfig that extends the others. */
export function absolute(path: string, directory: string, configDirectory: string): string {
  const expanded = path.replace(/^\$\{configDir\}/, () => `${configDirectory}/`);
  return resolve(directory, expanded).replaceAll('\\', '/');
}

/** JSON with comments and trailing commas. */
function parseJsonc(text: string): TsConfigJson {
  const tokens = scan(text);
  let json = '';
  for (let index = 0; index < tokens.count; index++) {
    const token = tokens.text(index);
    const next = tokens.text(index + 1);
    if (token === ',' && /^[}\],]?$/.test(next)) continue;
    // tsc reports a missing comma, and goes on.
    json += /^[^{[:,-]/.test(token) && next.startsWith('"') ? `${token},` : token;
  }
  return Object(JSON.parse(json || '{}'));
}

function candidatesInPackage(specifier: string, fromFile: string, host: EvaluateHost): string[] {
  const inPackage = (subpath: string) => host.resolvePackage(specifier + subpath, fromFile, 'require') ?? [];
  const [manifest] = [inPackage('/package.json')].flat();
  const { tsconfig } = Object(manifest && isFile(manifest, host) && host.readJson(manifest));
  const named = manifest && typeof tsconfig === 'string' ? join(dirname(manifest), tsconfig) : [];
  const isRoot = /^(@[^/]+\/)?[^/]+$/.test(specifier);
  const byDefault = inPackage('/tsconfig.json');
  const paths = isRoot ? [named, byDefault, inPackage('')] : [inPackage(''), inPackage('.json'), named, byDefault];
  return paths.flat().filter((path) => path.endsWith('.json'));
}

function findBase(specifier: string, fromFile: string, host: EvaluateHost): string {
  const path = resolve(dirname(fromFile), specifier);
  const isPath = specifier.startsWith('.') || isAbsolute(specifier);
  const candidates = isPath
    ? [path, `${path}.json`, join(path, 'tsconfig.json')]
    : candidatesInPackage(specifier, fromFile, host);
  const found = candidates.find((candidate) => isFile(candidate, host));
  if (!found) throw new Error(`File '${specifier}' not found.`);
  return isPath ? found : host.realPath(found);
}

function ownSettings(json: TsConfigJson, directory: string, configDirectory: string): Merged {
  const toAbsolute = (path: string): string => absolute(path, directory, configDirectory);
  const own: Merged = { compilerOptions: { ...json.compilerOptions } };
  for (const key of ['baseUrl', 'outDir', 'declarationDir'] as const) {
    const path = own.compilerOptions[key];
    if (typeof path === 'string') own.compilerOptions[key] = toAbsolute(path);
  }
  for (const key of ['files', 'include', 'exclude'] as const) if (json[key]) own[key] = json[key].map(toAbsolute);
  if (own.compilerOptions.paths) own.pathsDirectory = directory;
  return own;
}

/** Adds each file that it reads to `files`. */
export function readMerged(path: string, files: string[], host: EvaluateHost): Merged {
  function read(file: string, chain: string[]): Merged {
    if (chain.includes(file)) throw new Error(`${file} extends itself.`);
    files.push(file);
    const json = parseJsonc(host.readText(file));
    const bases = [json.extends ?? []].flat().map((base) => read(findBase(base, file, host), [...chain, file]));
    const layers = [...bases, ownSettings(json, dirname(file), dirname(path))];
    const compilerOptions = Object.assign({}, ...layers.map((layer) => layer.compilerOptions));
    return Object.assign({}, ...layers, { compilerOptions, references: json.references });
  }
  return read(path, []);
}
