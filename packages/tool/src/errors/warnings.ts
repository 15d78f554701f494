import { ProloadError, type Warning } from '@proloader/core';
import { escapeInline, withoutControls } from '../output/controls.ts';
import { hasColor, paint, printMessage } from '../output/terminal.ts';

interface Listener {
  onWarning?: ((warning: Warning) => void) | undefined;
  /** The warnings that have been printed. */
  shown: Set<string>;
}

/** Throws where the user meant a file to be used, and else passes the warning on or prints it once. No warning quotes a value. */
export function handleWarning(warning: Warning, { onWarning, shown }: Listener): void {
  const { code, message, filePath } = warning;
  if (code === 'NO_EXPORT' || code === 'MISSING_FILE') {
    throw new ProloadError({ message, code: 'ERR_PROLOAD_NOT_FOUND', filePath });
  }
  onWarning?.(warning);
  if (onWarning || shown.has(message)) return;
  shown.add(message);
  const text = withoutControls(filePath ? message.replaceAll(filePath, () => escapeInline(filePath)) : message);
  printMessage(`${paint('yellow', 'Warning:', hasColor(process.stderr))} ${text}`);
}
