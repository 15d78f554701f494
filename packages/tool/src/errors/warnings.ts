import { ProloadError, type Warning } from '@proloader/core';
import { escapeInline, withoutControls } from '../output/controls.ts';
import { HIDDEN } from '../output/excerpt.ts';
import { hasColour, paint, printMessage } from '../output/terminal.ts';

interface Listener {
  secrets: readonly string[];
  onWarning?: ((warning: Warning) => void) | undefined;
  /** The warnings that have been printed. */
  shown: Set<string>;
}

/** Throws where the user meant a file to be used, and else passes the warning on or prints it once. */
export function handleWarning(warning: Warning, { secrets, onWarning, shown }: Listener): void {
  const { code, filePath } = warning;
  if (code === 'NO_EXPORT' || code === 'MISSING_FILE') {
    throw new ProloadError({ message: warning.message, code: 'ERR_PROLOAD_NOT_FOUND', filePath });
  }
  const mayQuoteSecret = code === 'ROUNDED' && secrets.length > 0;
  const message = mayQuoteSecret ? warning.message.replace(/0[xo][\da-f]+|\d[\d._e+]{15,}/gi, HIDDEN) : warning.message;
  onWarning?.({ ...warning, message });
  if (onWarning || shown.has(message)) return;
  shown.add(message);
  const text = withoutControls(message.replaceAll(filePath, () => escapeInline(filePath)));
  printMessage(`${paint('yellow', 'Warning:', hasColour(process.stderr))} ${text}`);
}
