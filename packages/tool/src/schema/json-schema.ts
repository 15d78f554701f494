import { ProloadError } from '@proloader/core';
import env from '@proloader/plugin-env';
import { Secrets } from '../secrets/secrets.ts';
import { isObject, valueAt } from '../support/key-paths.ts';
import type { Setup } from '../types/setup.ts';
import type { JsonSchema } from '../types/tool.ts';
import { toPartial } from './partial.ts';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const FILE = { $ref: '#' };
const SETTINGS = '__settings';

/** The validator's own JSON Schema of what it takes. */
function inputSchemaOf({ name, options: { schema } }: Setup): JsonSchema {
  const refuse = (reason: string, cause?: unknown): never => {
    throw new ProloadError({ message: `Cannot make a JSON Schema for ${name}: ${reason}`, cause });
  };
  if (!schema) return refuse('it has no schema.\nPass the option "schema" to defineTool.');
  const { vendor = 'validator' } = schema['~standard'] as { vendor?: string };
  let converted: JsonSchema | undefined;
  try {
    converted = env.inputSchemaOf(schema, 'draft-07');
  } catch (error) {
    refuse(`${(error as Error).message}\nUse only what ${vendor} can convert to draft-07.`, error);
  }
  const fix =
    vendor === 'valibot'
      ? 'Wrap the schema in toStandardJsonSchema from @valibot/to-json-schema.'
      : 'Use a validator that implements Standard JSON Schema, such as arktype, or zod 4.2 or later.';
  return converted ?? refuse(`its ${vendor} schema gives none.\n${fix}`);
}

function directivesFor({ extends: hasExtends, cascade }: Setup['options']): JsonSchema {
  const preset = [{ type: 'string' }, FILE];
  const presets = { anyOf: [...preset, { type: 'array', items: { anyOf: preset } }] };
  return {
    $schema: { description: 'The JSON Schema of this file.', type: 'string' },
    ...(hasExtends !== false && { extends: { description: 'The presets that this config builds on.', ...presets } }),
    $env: { description: 'Settings for each environment.', type: 'object', additionalProperties: FILE },
    ...(cascade && { root: { description: 'Ignores the configs of the directories above.', type: 'boolean' } }),
  };
}

/** Allows the directives in each object that the top of a file can be. */
function withDirectives(schema: JsonSchema, directives: JsonSchema, root: JsonSchema, followed: string[]): JsonSchema {
  if (!isObject(schema as unknown)) return schema;
  const { $ref, ...rest } = schema;
  const target = $ref && !followed.includes($ref) && valueAt(root, decodeURIComponent($ref).split('/').slice(1));
  if (target) {
    const { id: _name, $id: _address, ...inlined } = target as JsonSchema;
    return withDirectives({ ...rest, ...inlined }, directives, root, [...followed, $ref]);
  }
  const result = { ...schema };
  for (const keyword of ['allOf', 'anyOf'].filter((name) => schema[name])) {
    result[keyword] = schema[keyword].map((branch: JsonSchema) => withDirectives(branch, directives, root, followed));
  }
  if (![schema.type].flat().includes('object')) return result;
  const keys = Object.keys(directives);
  if (schema.propertyNames) result.propertyNames = { type: 'string', anyOf: [schema.propertyNames, { enum: keys }] };
  return { ...result, properties: { ...directives, ...schema.properties } };
}

export function toJsonSchema(setup: Setup): JsonSchema {
  // A schema that holds itself means its settings by "#", which is about to be the whole file.
  let isRecursive = false;
  const text = JSON.stringify(inputSchemaOf(setup), (key, value) => {
    if (key !== '$ref' || value !== '#') return value;
    isRecursive = true;
    return `#/definitions/${SETTINGS}`;
  });
  const { $schema: _, ...partial } = toPartial(JSON.parse(text), new Secrets(setup.secrets));
  const { definitions, $defs: _shared, $id: _address, ...settings } = partial;
  if (isRecursive) partial.definitions = { ...definitions, [SETTINGS]: settings };
  return structuredClone({ $schema: DRAFT_07, ...withDirectives(partial, directivesFor(setup.options), partial, []) });
}
