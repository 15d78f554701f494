// Written for the release at this commit, where it compiles too.
import { type KeyPath, type LoadHost, load, type Origin, type Plugin, trace, type Warning } from '@proloader/core';
import { code, type Edit, locate, readValue } from '@proloader/edit';
import env from '@proloader/plugin-env';
import { defineTool, type Tool, type ToolError, type ToolOptions } from '@proloader/tool';
import { z } from 'zod';

const edits: Edit[] = [
  { op: 'import', from: 'donut-glaze', default: 'glaze' },
  { op: 'append', path: ['plugins'], value: code('glaze()'), unique: true },
];
export const modules: string[] = edits.flatMap((edit) => (edit.op === 'import' ? [edit.from] : []));
export const sources: string[] = edits.flatMap((edit) => ('from' in edit ? [edit.from] : []));
export const paths: KeyPath[] = edits.flatMap((edit) => ('path' in edit ? [edit.path] : []));
export const keys: string[] = edits.map((edit) => (edit.op === 'import' ? edit.from : edit.path.join('.')));
export const line: number | undefined = locate('a: 1', 'yaml', ['a'])?.line;
export const value: unknown = readValue('a: 1', 'yaml', ['a'])?.value;

const vault: Plugin = {
  name: 'vault',
  addLayers: (_lower, host: LoadHost) => [{ name: `${host.namespace} vault`, value: { token: 'a' } }],
};
export const origins: Promise<Origin[]> = load('donut', { plugins: [vault, env()] }).then((config) =>
  trace(config, ['token']),
);
export const warnedFiles: string[] = [];

const schema = z.object({ port: z.number().default(80) });
type Settings = z.output<typeof schema>;
type Input = z.input<typeof schema>;
const options: ToolOptions<Settings, Input> = {
  schema,
  onWarning: ({ filePath }: Warning) => warnedFiles.push(filePath),
};
export const donut: Tool<Settings, Input> = defineTool('donut', options);
export const schemaKeys: string[] | undefined = env.shapeOf(schema)?.keys;
export const lines = (error: ToolError): (number | undefined)[] => (error.issues ?? []).map((issue) => issue.line);
