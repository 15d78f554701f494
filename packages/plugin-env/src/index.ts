import type { LoadHost, Plugin, StandardSchema } from '@proloader/core';
import { checkOptions, type EnvOptions } from './options.ts';
import { populate } from './populate.ts';
import type { Node, SchemaShape } from './schema/shape.ts';
import { readFiles, selectVariables } from './sources.ts';
import type { Variable } from './variable.ts';

const layers = () => require('./layers.ts') as typeof import('./layers.ts');
const reader = () => require('./schema/read.ts') as typeof import('./schema/read.ts');

function env(options: EnvOptions = {}): Plugin {
  checkOptions(options);
  const { files = [], populate: populates = false } = options;
  const fromFiles = new WeakMap<LoadHost, Variable[]>();
  const prefixFor = ({ namespace }: LoadHost): string =>
    options.prefix ?? `${namespace.replace(/^\W+/, '').replace(/\W+/g, '_').toUpperCase()}_`;

  return {
    name: '@proloader/plugin-env',
    beforeLoad(host) {
      if (populates && host.dataOnly) {
        const reason =
          'plugin-env cannot populate process.env under dataOnly, since a variable such as NODE_OPTIONS can run code.';
        throw Object.assign(new Error(`${reason}\nTurn off "populate" for this load.`), {
          code: 'ERR_PROLOAD_UNTRUSTED',
        });
      }
      const variables = readFiles(files, populates ? '' : prefixFor(host), host);
      fromFiles.set(host, variables);
      if (populates) populate(variables, host.namespace);
    },
    addLayers(lower, host) {
      const prefix = prefixFor(host);
      const variables = selectVariables(fromFiles.get(host) ?? [], prefix);
      return variables.length > 0 ? layers().toLayers(variables, prefix, lower, host.schema) : undefined;
    },
  };
}

// Inside the namespace, each name would refer to itself.
interface Types {
  options: EnvOptions;
  shape: SchemaShape;
}

declare namespace env {
  type EnvOptions = Types['options'];
  type SchemaShape = Types['shape'];
  /** The keys and types that a schema knows. Undefined where its validator does not tell. */
  let shapeOf: (schema: StandardSchema) => SchemaShape | undefined;
  /** The validator's own JSON Schema of its input, for a `target` such as `draft-07`. Undefined where it gives none. */
  let inputSchemaOf: (schema: StandardSchema, target: string) => Node | undefined;
}

Object.assign(env, {
  shapeOf: (schema: StandardSchema) => reader().shapeOf(schema),
  inputSchemaOf: (schema: StandardSchema, target: string) => reader().inputSchemaOf(schema, target),
});

export default env;
export type { EnvOptions, SchemaShape };
