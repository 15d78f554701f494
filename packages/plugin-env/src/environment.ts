import { resolve } from 'node:path';
import { MAX_DEPTH } from '@proloader/common/limits';
import type { LoadHost } from '@proloader/core';
import { fillReferences, parseReferences } from './expand/references.ts';
import { type EnvOptions, parseNames, prefixOf } from './options.ts';
import { isPopulated } from './populate.ts';
import { findServiceLinks, serviceAt } from './service-links.ts';
import { comparable, describeVariable, hasPrefix, type Refuse, refuse, type Variable, warn } from './variable.ts';

function realVariable(name: string): Variable | undefined {
  const isReal = Object.hasOwn(process.env, name) && !isPopulated(name);
  return isReal ? { name, value: process.env[name] ?? '' } : undefined;
}

/** The variables that one load sees: those of its `.env` files, and the real ones over them. */
export class Environment {
  readonly options: EnvOptions;
  readonly host: LoadHost;
  readonly prefix: string;
  /** For each name, the last variable that the files have. Lowest first. */
  readonly inFiles: Map<string, Variable> = new Map();
  readonly #names: Map<string, string[] | false>;
  readonly #expanded = new Map<Variable, string>();
  readonly #expanding: Variable[] = [];

  constructor(options: EnvOptions, host: LoadHost) {
    this.options = options;
    this.host = host;
    this.prefix = prefixOf(options, host.namespace);
    this.#names = new Map(parseNames(options).map(([name, path]) => [comparable(name), path]));
    const paths = [...host.configDirectories, host.cwd].flatMap((directory) =>
      (options.files ?? []).map((file) => resolve(directory, file)),
    );
    for (const filePath of paths.filter((path, index) => index === paths.lastIndexOf(path))) this.#read(filePath);
  }

  /** The value to use. This is where a line that could not be read becomes an error. */
  resolveValue(variable: Variable): string {
    if (variable.toError) throw variable.toError();
    if (variable.doubt) warn(this.host, 'LINE_BREAK', variable, `${describeVariable(variable)}: ${variable.doubt}`);
    return this.options.expand && variable.filePath ? this.#expand(variable) : variable.value;
  }

  /** The value of the variable that wins. In `PATH=${PATH}:bin`, the name means its earlier value. */
  lookUp(name: string): string | undefined {
    const current = this.#expanding.at(-1);
    const isOwnName = current && comparable(current.name) === comparable(name);
    const variable = realVariable(name) ?? (isOwnName ? current.previous : this.inFiles.get(comparable(name)));
    return variable && this.resolveValue(variable);
  }

  /** What the option `names` says about a name. */
  pathOf(name: string): string[] | false | undefined {
    return this.#names.get(comparable(name));
  }

  /** The variables that may set a key, lowest first, and the service links that only look so. */
  select(): { variables: Variable[]; links: Variable[] } {
    const real = Object.keys(process.env)
      .filter((name) => this.#maySet(name) || (this.options.fromFiles && this.pathOf(name.replace(/_FILE$/, ''))))
      .sort()
      .flatMap((name) => realVariable(name) ?? []);
    // A tool may ask for a service's host by name, but an address is never the port that it wants.
    const links = new Set(findServiceLinks(real).filter((link) => !this.pathOf(link.name) || serviceAt(link)));
    const winners = real.filter((variable) => !links.has(variable));
    const hidden = new Set(winners.map(({ name }) => comparable(name)));
    const lower = [...this.inFiles].filter(([name]) => this.#maySet(name) && !hidden.has(name));
    const variables = [...lower.map(([, variable]) => variable), ...winners];
    return { variables: variables.filter(({ value, toError }) => value !== '' || toError), links: [...links] };
  }

  #maySet(name: string): boolean {
    return Boolean(this.pathOf(name) ?? hasPrefix(name, this.prefix));
  }

  /** True where a line is certainly meant for this tool. An empty prefix does not tell. */
  #isOurs(name: string): boolean {
    return Boolean(this.options.populate || (this.pathOf(name) ?? (this.prefix && hasPrefix(name, this.prefix))));
  }

  #expand(variable: Variable): string {
    const known = this.#expanded.get(variable);
    if (known !== undefined) return known;
    const refuseValue: Refuse = (reason, kind) => refuse(variable, reason, kind);
    if (this.#expanding.includes(variable)) refuseValue('its references form a cycle.\nRemove one of them.');
    if (this.#expanding.push(variable) > MAX_DEPTH)
      refuseValue(`it ends a chain of over ${MAX_DEPTH} references.\nShorten the chain.`, 'LIMIT');
    const value = fillReferences(
      parseReferences(variable.value, refuseValue),
      (name) => this.lookUp(name),
      refuseValue,
    );
    this.#expanding.pop();
    this.#expanded.set(variable, value);
    return value;
  }

  #read(filePath: string): void {
    const bytes = this.host.readBytes(filePath);
    if (!bytes) return;
    const { parseEnvFile } = require('./env-file/parse.ts') as typeof import('./env-file/parse.ts');
    const isWanted = (name: string): boolean => this.options.expand || this.#isOurs(name) || this.#maySet(name);
    for (const variable of parseEnvFile(bytes, filePath, isWanted)) {
      const name = comparable(variable.name);
      if (variable.toError && this.#isOurs(name)) throw variable.toError();
      variable.previous = this.inFiles.get(name);
      this.inFiles.delete(name);
      this.inFiles.set(name, variable);
    }
  }
}
