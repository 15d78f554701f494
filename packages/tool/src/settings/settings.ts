// The entry of a lazy file: a tool's settings, in each form that it shows them in.
export { toSettings } from './describe.ts';
export { formatToolHelp, printToolHelp } from './help.ts';
export { listSettings } from './list.ts';
export { formatEnvExample, formatMarkdown } from './reference.ts';
