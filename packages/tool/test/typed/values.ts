// Compiled, never run. Each expected error must come on the very line below its comment.
import { type ConfigFile, defineTool, type Tool } from '@proloader/tool';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';

interface Plugin {
  name: string;
  setup?(api: { root: string }): void;
}
type Named = { name: string };
type Reporter = { report(text: string): void };
type Expression = number | ['+', Expression, Expression];
interface Page {
  title: string;
  pages?: Page[] | undefined;
}
declare class Cache {
  protected size: number;
  get(key: string): unknown;
}
declare class DiskCache extends Cache {
  directory: string;
}

const page: z.ZodType<Page, Page> = z.lazy(() => z.object({ title: z.string(), pages: z.array(page).optional() }));
const schema = z
  .strictObject({
    title: z.string(),
    mode: z.enum(['fast', 'safe']),
    tags: z.array(z.string()),
    server: z.strictObject({ port: z.number(), onListen: z.custom<(port: number) => void>().optional() }),
    entries: z.array(z.strictObject({ input: z.string(), imports: z.array(z.string()).optional() })),
    plugins: z.array(z.union([z.custom<Plugin>(), z.literal(false), z.promise(z.custom<Plugin>())])),
    named: z.array(z.custom<Named>()),
    plugin: z.custom<Plugin>(),
    reporter: z.custom<Reporter>(),
    cache: z.instanceof(Cache),
    caches: z.array(z.instanceof(Cache)),
    Store: z.custom<typeof Cache>(),
    rules: z.record(
      z.string(),
      z.union([z.enum(['off', 'on']), z.tuple([z.enum(['off', 'on']), z.object({ allow: z.array(z.string()) })])]),
    ),
    deploy: z.discriminatedUnion('target', [
      z.strictObject({ target: z.literal('s3'), bucket: z.string() }),
      z.strictObject({ target: z.literal('pages'), branch: z.string() }),
    ]),
    loose: z.looseObject({ a: z.number() }),
    data: z.json(),
    bytes: z.instanceof(Uint8Array),
    sum: z.custom<Expression>(),
    page,
    call: z.string(),
  })
  .partial();

export const { defineConfig } = defineTool('donut', { schema });

declare function sitemap(): Plugin & { api: { urls: string[] } };
declare const input: z.input<typeof schema>;
declare const json: z.infer<ReturnType<typeof z.json>>;
declare const sum: Expression;
declare const pages: Page;
declare const untyped: ReturnType<typeof JSON.parse>;
const glaze = () => ({ name: 'glaze', thickness: 1, setup() {} });
const counting = () => ({ count: 0, report() {} });
const tags = ['a', 'b'] as const;
const frozen = { entries: [{ input: 'a', imports: ['b'] }], rules: { a: ['on', { allow: ['b'] }] } } as const;
const everything = () => ({
  plugins: [sitemap(), glaze(), false as const, Promise.resolve(sitemap())],
  named: [sitemap(), glaze()],
  plugin: glaze(),
  reporter: counting(),
  cache: new DiskCache(),
  caches: [new DiskCache()],
  Store: DiskCache,
  loose: { a: 1, b: { c: 1 } },
  data: json,
  bytes: Buffer.from('a'),
  page: pages,
  call: 'a',
  sum,
  tags,
  ...frozen,
});

export default defineConfig({ ...everything() });
export const fromFactory = defineConfig(everything);
export const fromPromise = defineConfig(async () => everything());
defineConfig(everything());
defineConfig(input);
defineConfig(() => input);
defineConfig({ extends: [input, 'a'], $env: { ci: everything() } });
defineConfig({ tags: untyped, server: untyped, plugins: [untyped] });
defineConfig(() => untyped);
defineConfig({ plugins: [{ name: 'a', setup: (api) => void api.root.length }] });
defineConfig(() => ({ server: { onListen: (port) => void port.toFixed() }, rules: { a: ['on', { allow: [] }] } }));
defineConfig({ data: { a: [1, { b: null }] }, sum: ['+', 1, ['+', 2, 3]], page: { pages: [{ title: 'a' }] } });
defineConfig({ deploy: { target: 's3', bucket: 'a' }, $env: { ci: { deploy: { branch: 'a' } } } });
defineConfig(({ env }) => {
  if (env) return { mode: 'fast' };
  return { mode: 'safe', server: { port: 1 } };
});
defineConfig(({ env }) => (env ? { title: 'a' } : Promise.resolve({ title: 'b' })));

// What it returns keeps its type.
defineConfig({ tags: ['a'] }).tags?.push('b');
fromFactory({}).title satisfies string | undefined;
fromPromise({}).then(({ title }) => title satisfies string | undefined);
defineConfig({}) satisfies ConfigFile<z.input<typeof schema>>;
({ title: 'a' }) satisfies Parameters<typeof defineConfig>[0];
({ title: 'a' }) satisfies ReturnType<typeof defineConfig>;

defineConfig({
  title: 'a',
  // @ts-expect-error a misspelt key
  titel: 'a',
});
defineConfig({
  mode: 'fast',
  server: {
    // @ts-expect-error a wrong type
    port: '80',
  },
});
defineConfig({
  title: 'a',
  // @ts-expect-error a value outside the enum
  mode: 'slow',
});
defineConfig({
  plugins: [
    sitemap(),
    // @ts-expect-error a misspelt key of a plugin that is written here
    { name: 'a', setpu() {} },
  ],
});
defineConfig({
  caches: [
    // @ts-expect-error it only looks like the class
    { get: () => 1 },
  ],
});
defineConfig({
  deploy: {
    target: 's3',
    // @ts-expect-error a key of the other member
    branch: 'a',
  },
});
defineConfig(({ env }) => ({
  title: env,
  server: {
    onListen() {},
    // @ts-expect-error a misspelt key in a factory
    prot: 80,
  },
}));
defineConfig(() => ({
  mode: 'fast',
  server: {
    // @ts-expect-error a wrong type in a factory
    port: '80',
  },
}));
defineConfig(() => ({
  entries: [
    { input: 'a' },
    {
      input: 'a',
      // @ts-expect-error in an item
      improts: [],
    },
  ],
}));
defineConfig(() => ({
  $env: {
    ci: {
      title: 'a',
      // @ts-expect-error in a block
      titel: 'a',
    },
  },
}));
defineConfig(async () => {
  return defineConfig({
    title: 'a',
    // @ts-expect-error TypeScript looks into an async function or a block only through a call of its own
    titel: 'a',
  });
});
// @ts-expect-error it is still an error without that call
defineConfig(async () => {
  return { title: 'a', titel: 'a' };
});
// @ts-expect-error no config
defineConfig('a');
// @ts-expect-error nothing is returned
defineConfig(() => {});

const sizes = defineTool('donut', { schema: z.record(z.string(), z.number()) });
sizes.defineConfig({ extends: './a', a: 1, $env: { ci: { a: 2 } } });
sizes.defineConfig({
  extends: './a',
  // @ts-expect-error a wrong value of a record
  a: 'one',
});

const list = defineTool('donut', { schema: z.array(z.custom<Plugin>()) });
list.defineConfig([sitemap(), glaze()]);
list.defineConfig(() => [sitemap()] as const);

defineTool('donut', { schema: v.object({ plugins: v.array(v.custom<Plugin>(() => true)) }) }).defineConfig({
  plugins: [sitemap()],
});
defineTool('donut', { schema: type({ cache: type.instanceOf(Cache), tags: 'string[]' }) }).defineConfig({
  cache: new DiskCache(),
  tags,
});
defineTool('donut', { schema: z.unknown() }).defineConfig({ any: 1 });

const style = z.strictObject({ indent: z.number() });
export const lint = defineTool('lint', { schema: style, blocks: true });
export const withBlocks = lint.defineConfig({
  overrides: [{ files: '*.scss', excludeFiles: ['a'], extends: 'b', indent: 4, $env: { ci: { indent: 2 } } }],
});
lint.defineConfig(() => ({
  overrides: [
    {
      files: '*.scss',
      // @ts-expect-error a misspelt key in a block
      indnet: 4,
    },
  ],
}));
// @ts-expect-error a block needs its files
lint.defineConfig({ overrides: [{ indent: 4 }] });
// @ts-expect-error this tool has no blocks
defineTool('lint', { schema: style }).defineConfig({ indent: 2, overrides: [] });
lint satisfies Tool<{ indent: number }>;

const format = defineTool('format', { schema: style, blocks: { key: 'cases', files: 'match', settings: 'use' } });
format.defineConfig({ cases: [{ match: ['*.md'], excludeFiles: 'a', use: { indent: 4 } }] });
// @ts-expect-error the settings have a key of their own
format.defineConfig({ cases: [{ match: '*.md', indent: 4 }] });
defineTool('lint', { blocks: true }).defineConfig({ any: 1, overrides: [{ files: 'a', other: 2 }] });
defineTool<{ indent: number }>('lint', { blocks: true });

// A tool and its defineConfig can be passed on.
const plain = defineTool('donut', { schema: style });
plain satisfies Tool<{ indent: number }>;
plain satisfies Pick<Tool, 'name' | 'jsonSchema' | 'defineConfig'>;
plain.defineConfig satisfies (config: ConfigFile<{ indent: number }>) => ConfigFile<{ indent: number }>;
export const wrap = (config: ConfigFile<{ indent: number }>) => plain.defineConfig(config);
export const all: Tool[] = [plain];
plain.defineConfig(({ env }: { env?: string }): ConfigFile<{ indent: number }> => ({ indent: env ? 1 : 2 }));
plain.defineConfig(() => ({ indent: 1 }));
[{ indent: 1 }].map(plain.defineConfig);
sizes.defineConfig(({ env }) => ({ extends: env, a: 1 }));

// `main` gets the schema's types, and `flags` takes what any parser gives.
plain.run(({ value, args }) => value.indent.toFixed() + args.join(), { flags: [] as readonly string[] });
// @ts-expect-error a misspelt setting
plain.run(async ({ value }) => value.indnet);
plain.load({ flags: {} as Plugin, processEnv: { DONUT_INDENT: '2' } });
// @ts-expect-error a command line is an array
plain.load({ flags: '--indent 2' });
