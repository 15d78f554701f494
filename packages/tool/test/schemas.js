// One config's schema, in each validator.
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';

export const plainValibot = v.strictObject({
  name: v.optional(v.string()),
  token: v.optional(v.pipe(v.string(), v.regex(/^t-/))),
  tags: v.optional(v.array(v.string())),
  server: v.optional(v.strictObject({ port: v.optional(v.number(), 3000), host: v.optional(v.string()) }), {}),
});

export const schemas = {
  zod: z.strictObject({
    name: z.string().optional(),
    token: z.string().regex(/^t-/).optional(),
    tags: z.array(z.string()).optional(),
    server: z.strictObject({ port: z.number().default(3000), host: z.string().optional() }).prefault({}),
  }),
  valibot: toStandardJsonSchema(plainValibot),
  arktype: type({
    '+': 'reject',
    'name?': 'string',
    'token?': /^t-/,
    'tags?': 'string[]',
    server: type({ '+': 'reject', port: 'number = 3000', 'host?': 'string' }).default(() => ({})),
  }),
};
