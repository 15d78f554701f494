// The entry of a lazy file: a tool's settings, in each form that it shows them in.
export { toSettings } from './describe.ts';
export { formatEnvExample } from './env-example.ts';
export { formatToolHelp, printToolHelp } from './help.ts';
export { listSettings } from './list.ts';
export { formatMarkdown } from './markdown.ts';
