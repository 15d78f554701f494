// The JSON Schema of a config file.

import { inputSchemaOf } from '@proloader/common/schema/read';
import { targetOf } from '@proloader/common/schema/refs';
import { isObject } from '@proloader/common/values';
import { type KeyPath, ProloadError } from '@proloader/core';
import { Visits } from '../secrets/keys.ts';
import { Secrets } from '../secrets/secrets.ts';
import type { BlockKeys, Setup } from '../types/setup.ts';
import type { JsonSchema } from '../types/tool.ts';
import { mapSubschemas, toPartial, withKeys, withOldKeys } from './rewrite.ts';

/**
 * Takes the values of secrets out of a JSON Schema, in place.
 * A definition that a secret shares with another key loses them for both, since they are the same values.
 */
function hideSecrets(root: JsonSchema, secrets: Secrets): void {
  const visits = new Visits<true>(secrets.keys);

  function visit(schema: unknown, path: KeyPath): void {
    if (!isObject(schema) || visits.earlier(schema, path, true)) return;
    const node: JsonSchema = schema;
    for (const keyword of ['default', 'examples', 'const', 'enum'].filter((name) => name in node)) {
      if ([node[keyword]].flat().some((value) => secrets.keys.isSecret(path, value))) delete node[keyword];
    }
    if ('default' in node) node.default = secrets.mask(node.default, path);
    if (Array.isArray(node.examples)) node.examples = node.examples.map((example) => secrets.mask(example, path));
    if (node.$ref) visit(targetOf(node.$ref, root), path);
    mapSubschemas(node, (inner, { key }) => visit(inner, key === undefined ? path : [...path, key]));
  }
  visit(root, []);
}

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const FILE = { $ref: '#' };
const GLOBS = { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] };

/** The JSON Schema of what the validator takes. */
function convert({ name, options: { schema } }: Setup): JsonSchema {
  const refuse = (reason: string, cause?: unknown): never => {
    throw new ProloadError({ message: `Cannot make a JSON Schema for ${name}: ${reason}`, cause });
  };
  if (!schema) return refuse('it has no schema.\nPass the option "schema" to defineTool.');
  const { vendor = 'validator' } = schema['~standard'] as { vendor?: string };
  let converted: JsonSchema | undefined;
  try {
    converted = inputSchemaOf(schema, 'draft-07');
  } catch (error) {
    refuse(`${(error as Error).message}\nUse only what ${vendor} can convert to draft-07.`, error);
  }
  const fix =
    vendor === 'valibot'
      ? 'Wrap the schema in toStandardJsonSchema from @valibot/to-json-schema.'
      : 'Use zod 4, or a validator that implements Standard JSON Schema, such as arktype.';
  return converted ?? refuse(`its ${vendor} schema gives none.\n${fix}`);
}

/** The directives that both a file and a block may hold. */
function directivesFor({ options }: Setup): JsonSchema {
  const preset = [{ type: 'string' }, FILE];
  const presets = { anyOf: [...preset, { type: 'array', items: { anyOf: preset } }] };
  return {
    ...(options.extends !== false && {
      extends: { description: 'The presets that this config builds on.', ...presets },
    }),
    $env: { description: 'Settings for each environment.', type: 'object', additionalProperties: FILE },
  };
}

function blocksProperty({ key }: BlockKeys): JsonSchema {
  return {
    [key]: { description: 'Settings for some source files.', type: 'array', items: { $ref: '#/definitions/__block' } },
  };
}

function blockOf(settings: JsonSchema, setup: Setup, keys: BlockKeys): JsonSchema {
  const own = {
    [keys.files]: { description: 'The globs of the files that this block applies to.', ...GLOBS },
    [keys.exclude]: { description: 'The globs of files to leave out.', ...GLOBS },
    ...directivesFor(setup),
  };
  const added = { ...own, ...blocksProperty(keys) };
  const { definitions: _, ...beside } = withKeys(settings, (known) => ({ ...known, ...added }), settings);
  const body = keys.settings ? { properties: { ...own, [keys.settings]: FILE }, additionalProperties: false } : beside;
  return { ...body, type: 'object', required: [keys.files] };
}

export function toJsonSchema(setup: Setup): JsonSchema {
  const { blocks, options } = setup;
  const root = convert(setup);
  hideSecrets(root, new Secrets(setup));
  const settings = toPartial(withOldKeys(root, setup.renamed), root);
  const directives = {
    $schema: { description: 'The JSON Schema of this file.', type: 'string' },
    ...directivesFor(setup),
    ...(options.cascade && { root: { description: 'Ignores the configs of the directories above.', type: 'boolean' } }),
    ...(blocks && blocksProperty(blocks)),
  };
  const file = withKeys(settings, (known) => ({ ...directives, ...known }), settings);
  if (blocks) file.definitions = { ...file.definitions, __block: blockOf(settings, setup, blocks) };
  // The copy shares no object, neither with another result nor within itself.
  return JSON.parse(JSON.stringify({ $schema: DRAFT_07, ...(root.$id && { $id: root.$id }), ...file }));
}
