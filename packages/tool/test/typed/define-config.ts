// Compiled, never run. An expected error that does not come fails the compilation too.
import { defineTool, formatError, type ToolError } from '@proloader/tool';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';

const schema = z.strictObject({
  name: z.string(),
  mode: z.enum(['fast', 'safe']).default('fast'),
  size: z.string().transform(Number).optional(),
  server: z
    .strictObject({ port: z.number().default(3000), tls: z.object({ cert: z.string() }).optional() })
    .prefault({}),
  entries: z.array(z.object({ input: z.string(), out: z.string().optional() })).optional(),
  rules: z.record(z.string(), z.object({ level: z.number() })).optional(),
  pair: z.tuple([z.string(), z.object({ on: z.boolean() })]).optional(),
  cache: z.union([z.boolean(), z.object({ dir: z.string() })]).optional(),
  extra: z.unknown().optional(),
  hook: z.custom<(file: string) => void>().optional(),
});

export const donut = defineTool('donut', { schema, pathKeys: ['entries.*.out'], secrets: ['name'] });
export const { defineConfig } = donut;

defineConfig({});
defineConfig({ mode: 'safe', size: '1', server: { tls: {} }, cache: { dir: 'a' }, extra: { any: [{ thing: 1 }] } });
defineConfig({ entries: [{ input: 'a' }], rules: { mine: { level: 1 } }, pair: ['a', { on: true }] });
defineConfig({ hook: (file) => void file.toUpperCase() });
defineConfig({ $schema: 'a', extends: ['a', { mode: 'fast' }], $env: { ci: { extends: 'b', server: { port: 1 } } } });
defineConfig(({ env }) => ({ mode: env === 'ci' ? 'safe' : 'fast', entries: [{ input: 'a' }] }));
defineConfig(async () => ({ mode: 'safe', server: { port: 1 } }));
defineConfig(({ env }) => (env ? { name: 'a' } : { server: { port: 1 } }));
defineConfig(async ({ env }) => (env ? { mode: 'safe' } : { server: { port: 1 } }));
defineConfig({ extends: defineConfig({ name: 'a' }) });

// @ts-expect-error a misspelt key
defineConfig({ nmae: 'a' });
// @ts-expect-error a misspelt key, deep down
defineConfig({ server: { port: 1, tls: { cert: 'a', cret: 'a' } } });
// @ts-expect-error in an item
defineConfig({ entries: [{ input: 'a', uot: 'b' }] });
// @ts-expect-error in a record's value
defineConfig({ rules: { mine: { level: 1, levle: 1 } } });
// @ts-expect-error in a union's object
defineConfig({ cache: { dir: 'a', dri: 'a' } });
// @ts-expect-error in an $env block
defineConfig({ $env: { ci: { server: { port: 1, prot: 1 } } } });
// @ts-expect-error in an object of extends
defineConfig({ extends: [{ name: 'a', nmae: 'a' }] });
// @ts-expect-error in a factory's result
defineConfig(() => ({ server: { port: 1, prot: 1 } }));
// @ts-expect-error in an async factory's result
defineConfig(async () => ({ name: 'a', nmae: 'a' }));
// @ts-expect-error in one of a factory's results
defineConfig(({ env }) => (env ? { name: 'a' } : { server: { port: 1, prot: 1 } }));
const variable = { server: { port: 1, prot: 1 } };
// @ts-expect-error in a variable
defineConfig(variable);
// @ts-expect-error the output's type is not the input's
defineConfig({ size: 1 });
// @ts-expect-error a value outside the enum
defineConfig(() => ({ mode: 'slow' }));
// @ts-expect-error no other layer can complete an item
defineConfig({ entries: [{ out: 'a' }] });

const { value, filePath } = donut.loadSync({ filePath: undefined, overrides: { server: { port: undefined } } });
value.server.port satisfies number;
value.size satisfies number | undefined;
// @ts-expect-error there may be no file
filePath satisfies string;
// @ts-expect-error the value has the schema's keys
value.nmae;
// @ts-expect-error a flag has the type of the schema's input
donut.load({ overrides: { server: { port: '80' } } });
// @ts-expect-error a misspelt default
defineTool('donut', { schema, defaults: { nmae: 'a' } });
donut.watch({ onChange: (config) => config.value.mode satisfies 'fast' | 'safe' });
donut.load().catch((error: ToolError) => [formatError(error), error.issues?.[0]?.line?.toFixed()]);

const withValibot = defineTool('donut', {
  schema: v.object({ server: v.object({ port: v.optional(v.number(), 1) }) }),
});
withValibot.defineConfig({ server: { port: 1 } });
// @ts-expect-error a misspelt key
withValibot.defineConfig({ server: { port: 1, prot: 1 } });

const withArktype = defineTool('donut', {
  schema: type({ server: { port: 'number = 1' } }),
  context: { isFast: true },
});
withArktype.defineConfig(({ isFast }) => ({ server: { port: isFast ? 1 : 2 } }));
// @ts-expect-error a misspelt key
withArktype.defineConfig({ server: { port: 1, prot: 1 } });
// @ts-expect-error the context has its own type
withArktype.defineConfig(({ isSlow }) => ({ server: { port: isSlow } }));

defineTool('donut', { schema: z.array(z.object({ a: z.number() })) }).defineConfig([{ a: 1 }]);
defineTool('donut').defineConfig({ any: { thing: [1] }, extends: 'a' });
defineTool('donut').defineConfig(({ env }) => ({ env }));
defineTool('donut').loadSync({ overrides: { any: 1 } }).value.any.thing;
