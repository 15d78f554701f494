import { formatOfExtension } from '@proloader/common/formats';

/** The package that reads an extension, for messages only. */
export function pluginFor(extension: string): string | undefined {
  const format = formatOfExtension(extension);
  return extension && format && format !== 'javascript' ? `@proloader/plugin-${format}` : undefined;
}
