import load, {
  createLoader,
  type ErrorCode,
  explain,
  type KeyPath,
  type LayerKind,
  type LoadOptions,
  loadSync,
  type ProloadError,
} from '@proloader/core';
import type { Edit } from '@proloader/edit';
import * as v from 'valibot';
import { z } from 'zod';

const schema = z.object({
  mode: z.enum(['fast', 'safe']),
  server: z.object({ port: z.number(), host: z.string().optional() }).optional(),
  tags: z.array(z.string()),
  rules: z.record(z.string(), z.number()),
  entries: z.array(z.object({ name: z.string(), tags: z.array(z.string()) })),
  since: z.date(),
});

interface Flags {
  server?: { port?: number };
  verbose: boolean;
}

export async function accepted(port: number | undefined, flags: Flags, loose: Record<string, unknown>, any: object) {
  await load('donut', {
    schema,
    defaults: { mode: 'fast', tags: [], since: new Date() },
    overrides: { server: { port } },
  });
  await load('donut', { schema, defaults: { entries: [{ name: 'a', tags: ['b'] }], rules: { a: 1 } } as const });
  await load('donut', { schema, defaults: loose, overrides: flags });
  await load('donut', { schema, defaults: any, overrides: { mode: 'safe', own: true } });
  await load('donut', { schema, defaults: { $env: { ci: { mode: 'safe' } } }, env: undefined });
  await load('donut', { schema, overrides: { verbose: true, server: { own: 1 } } });
  // TypeScript widens the members of an object that is declared apart.
  const defaults = { mode: 'fast', server: { port: 1 } };
  await load('donut', { schema, defaults });
  await load<z.infer<typeof schema>>('donut', { schema, defaults: { anything: 1 } });
  const options: LoadOptions<z.infer<typeof schema>> = { schema, defaults };
  createLoader('donut', options);
  await load('donut', {
    mergeRules: { 'rules.*': 'replace', tags: (base, over) => [...over, ...base] },
    pathKeys: ['out'],
    stopAt: ['.git'],
    onWarning: ({ code, filePath }) => code === 'SHADOWED' && filePath.length,
  });
}

export function generic<T extends object>(own: z.ZodType<T, T>, some: Partial<T>, loose: Record<string, unknown>): T {
  loadSync('donut', { schema: own, defaults: {} as object, overrides: loose });
  return loadSync('donut', { schema: own, defaults: some }).value;
}

export function withoutSchema<T extends object>(given: T): void {
  loadSync('donut', { defaults: { port: 1, server: { open: true } }, overrides: { port: 'auto', server: false } });
  loadSync('donut', { defaults: given });
  // @ts-expect-error: a layer is an object
  loadSync('donut', { defaults: 'fast' });
}

export async function refused(error: ProloadError): Promise<void> {
  // @ts-expect-error: the port is a number
  await load('donut', { schema, defaults: { server: { port: '80' } } });
  // @ts-expect-error: the tags are strings
  createLoader('donut', { schema, mustExist: false, overrides: { tags: [1] } });
  // @ts-expect-error: valibot's input counts too
  loadSync('donut', { schema: v.object({ port: v.number() }), overrides: { port: true } });
  // @ts-expect-error: no such rule
  await load('donut', { mergeRules: { a: 'join' } });
  // @ts-expect-error: no such code
  error.code = 'ERR_PROLOAD_PRASE' satisfies ErrorCode;
}

export function shared(path: KeyPath): [LayerKind | undefined, Edit] {
  return [explain(loadSync('donut'), path)[0]?.kind, { op: 'unset', path }];
}
