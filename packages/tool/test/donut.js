import { z } from 'zod';
import { defineTool } from '../dist/index.mjs';

const server = z.strictObject({ port: z.number().default(3000) }).prefault({});
const schema = z
  .strictObject({ name: z.string(), token: z.string(), tags: z.array(z.string()) })
  .partial()
  .extend({ server });

/** The tool whose subcommand the tests call. */
export const defineDonut = (options) => defineTool('donut', { schema, secrets: ['token'], ...options });
