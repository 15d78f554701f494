const PLUGINS: Record<string, string[]> = {
  json: ['.json', '.jsonc', '.json5'],
  yaml: ['.yaml', '.yml'],
  toml: ['.toml'],
  typescript: ['.ts', '.tsx', '.mts', '.cts'],
};

/** The package that reads an extension, for messages only. */
export function pluginFor(extension: string): string | undefined {
  const format = Object.keys(PLUGINS).find((name) => PLUGINS[name]?.includes(extension));
  return format && `@proloader/plugin-${format}`;
}
