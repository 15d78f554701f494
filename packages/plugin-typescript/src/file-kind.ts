/** True for what only this plugin can run. JSX counts, since Node cannot run that either. */
export const isTypeScript = (filePath: string): boolean => /\.([cm]?ts|[tj]sx)$/.test(filePath);

export const isJavaScript = (filePath: string): boolean => /\.[cm]?js$/.test(filePath);

export function languageOf(filePath: string): 'js' | 'jsx' | 'ts' | 'tsx' {
  if (isJavaScript(filePath)) return 'js';
  if (filePath.endsWith('.jsx')) return 'jsx';
  return filePath.endsWith('.tsx') ? 'tsx' : 'ts';
}
