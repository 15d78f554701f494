/** The extensions of each format, in the order of the search. `plugin-<name>` reads each but JavaScript. */
export const EXTENSIONS = {
  javascript: ['.js', '.cjs', '.mjs'],
  typescript: ['.ts', '.tsx', '.mts', '.cts'],
  json: ['.json', '.jsonc', '.json5'],
  yaml: ['.yaml', '.yml'],
  toml: ['.toml'],
  rc: [''],
} as const;

export type FormatName = keyof typeof EXTENSIONS;

export function formatOfExtension(extension: string): FormatName | undefined {
  const names = Object.keys(EXTENSIONS) as FormatName[];
  return names.find((name) => (EXTENSIONS[name] as readonly string[]).includes(extension));
}

export const isJavaScript = (filePath: string): boolean => /\.[cm]?js$/.test(filePath);

export interface PluginNames {
  name: string;
  extensions: string[];
  fileNames?: string[];
  directories?: string[];
}

/** The fields by which a format's plugin names itself and its files. */
export function pluginNamesOf(format: Exclude<FormatName, 'javascript'>): PluginNames {
  return {
    name: `@proloader/plugin-${format}`,
    extensions: EXTENSIONS[format].map((extension) => extension.slice(1)),
    ...(format === 'rc' && { fileNames: ['[name]rc', '.[name]rc'], directories: ['.config'] }),
  };
}

/** A plugin's extensions, each with its dot, or `''` for none. */
export function extensionsOf(plugin: { extensions?: readonly string[] | undefined }): string[] {
  return (plugin.extensions ?? []).map((extension) => extension && `.${extension.replace(/^\./, '')}`);
}

/** The longest of `extensions` that a file's name ends in, whatever its letter case. */
export function longestExtension(name: string, extensions: readonly string[]): string | undefined {
  const known = extensions.filter((extension) => extension && name.toLowerCase().endsWith(extension.toLowerCase()));
  return known.sort((first, second) => second.length - first.length)[0];
}

/** The conditions under which an import with one of core's kinds of `Interop` finds a package. */
export const importKindOf = (interop: string): 'import' | 'require' =>
  interop === 'require' || interop === 'transpiled' ? 'require' : 'import';

/** The encoding that a file's byte-order mark names, if it has one. */
export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
}
