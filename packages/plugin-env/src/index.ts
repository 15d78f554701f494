import { remembered } from '@proloader/common/calls';
import type { Node, SchemaShape } from '@proloader/common/schema/shape';
import type { KeyPath, LoadHost, Plugin, StandardSchema } from '@proloader/core';
import { Environment } from './environment.ts';
import { checkOptions, type EnvOptions, type NameOptions } from './options.ts';
import { RealVariables } from './real-variables.ts';

const settings = () => require('./settings.ts') as typeof import('./settings.ts');

function refuseUntrusted(option: string, action: string, reason: string): never {
  const message = `plugin-env cannot ${action} under dataOnly, since ${reason}.\nTurn off "${option}" for this load.`;
  throw Object.assign(new Error(message), { code: 'ERR_PROLOAD_UNTRUSTED' });
}

function env(options: EnvOptions = {}): Plugin {
  checkOptions(options);
  const environments = new WeakMap<LoadHost, Environment>();
  const environmentOf = (host: LoadHost): Environment => environments.get(host) as Environment;
  const realVariables = new WeakMap<object, RealVariables>();

  const plugin: Plugin = {
    name: '@proloader/plugin-env',
    beforeLoad(host) {
      if (host.dataOnly && options.populate)
        refuseUntrusted('populate', 'populate process.env', 'a variable such as NODE_OPTIONS can run code');
      if (host.dataOnly && options.expand)
        refuseUntrusted('expand', 'expand variables', "a config could read this process's secrets");
      const real = remembered(realVariables, host.scope, () => new RealVariables(options.processEnv));
      environments.set(host, new Environment(options, host, real));
      environmentOf(host).readFiles();
    },
    beforeCascade: (host) => environmentOf(host).readFiles(),
    addLayers(lower, host) {
      const environment = environmentOf(host);
      const { variables, links } = environment.select();
      return variables.length + links.length > 0
        ? settings().toLayers(environment, variables, links, lower)
        : undefined;
    },
  };
  if (options.expand) {
    plugin.prepareLayer = (value, context, host) =>
      context.isData ? settings().expandData(value, context, environmentOf(host)) : undefined;
  }
  return plugin;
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
  /** The variables that set a key: the prefixed one, then those of `names`. Empty where none can, as in an array. */
  let namesOf: (keyPath: KeyPath, options: NameOptions) => string[];
}

Object.assign(env, {
  shapeOf: (schema: StandardSchema) => settings().shapeOf(schema),
  inputSchemaOf: (schema: StandardSchema, target: string) => settings().inputSchemaOf(schema, target),
  namesOf: (keyPath: KeyPath, options: NameOptions) => settings().namesOf(keyPath, options),
});

export default env;
export type { EnvOptions, SchemaShape };
