import { resolve } from 'node:path';
import { remembered } from '@proloader/common/calls';
import { MAX_DEPTH } from '@proloader/common/limits';
import type { LoadHost } from '@proloader/core';
import { type EnvOptions, parseNames, prefixOf } from './options.ts';
import type { RealVariables, Selection } from './real-variables.ts';
import { fillReferences, parseReferences } from './references.ts';
import { comparable, describeVariable, hasPrefix, type Refuse, refuse, type Variable, warn } from './variable.ts';

/** The variables that one load sees: those of its `.env` files, and the real ones over them. */
export class Environment {
  readonly options: EnvOptions;
  readonly host: LoadHost;
  readonly prefix: string;
  /** For each name, the last variable that the files have. Lowest first. */
  readonly #inFiles = new Map<string, Variable>();
  readonly #names: Map<string, string[] | false>;
  readonly #real: RealVariables;
  /** A named pipe can be read only once. */
  readonly #files = new Map<string, Variable[]>();
  readonly #expanded = new Map<Variable, string>();
  readonly #expanding: Variable[] = [];

  constructor(options: EnvOptions, host: LoadHost, real: RealVariables) {
    this.options = options;
    this.host = host;
    this.#real = real;
    this.prefix = prefixOf(options, host.namespace);
    this.#names = new Map(parseNames(options).map(([name, path]) => [comparable(name), path]));
  }

  /** Under `cascade`, each farther config brings more files, which lie under those so far. */
  readFiles(): void {
    const { files, populate } = this.options;
    const paths = files
      ? this.host.directories.flatMap((directory) => files.map((file) => resolve(directory, file)))
      : [];
    this.#inFiles.clear();
    this.#expanded.clear();
    for (const filePath of paths.filter((path, index) => index === paths.lastIndexOf(path))) {
      for (const variable of remembered(this.#files, filePath, () => this.#parse(filePath))) this.#add(variable);
    }
    if (populate)
      this.#real.populate([...this.#inFiles.values()], (variable) => this.resolveValue(variable), this.host.namespace);
  }

  /** The value to use. This is where a line that could not be read becomes an error. */
  resolveValue(variable: Variable): string {
    if (variable.toError) throw variable.toError();
    if (variable.doubt) warn(this.host, 'LINE_BREAK', variable, `${describeVariable(variable)}: ${variable.doubt}`);
    if (!this.options.expand || !variable.filePath || variable.isLiteral) return variable.value;
    return remembered(this.#expanded, variable, () => this.#expand(variable));
  }

  /** The value of the variable that wins. In `PATH=${PATH}:bin`, the name means its earlier value. */
  lookUp(name: string): string | undefined {
    const current = this.#expanding.at(-1);
    const isOwnName = current && comparable(current.name) === comparable(name);
    const variable = this.#real.get(name) ?? (isOwnName ? current.previous : this.#inFiles.get(comparable(name)));
    return variable && this.resolveValue(variable);
  }

  /** What the option `names` says about a name. */
  pathOf(name: string): string[] | false | undefined {
    return this.#names.get(comparable(name));
  }

  /** The variables that may set a key, lowest first. */
  select(): Selection {
    const { variables: real, links } = this.#real.select(
      (name) => this.#maySet(name) || (this.options.fromFiles && this.pathOf(name.replace(/_FILE$/, ''))),
      (name) => this.pathOf(name),
    );
    const hidden = new Set(real.map(({ name }) => comparable(name)));
    const lower = [...this.#inFiles].filter(([name]) => this.#maySet(name) && !hidden.has(name));
    const variables = [...lower.map(([, variable]) => variable), ...real];
    return { variables: variables.filter(({ value, toError }) => value !== '' || toError), links };
  }

  #maySet(name: string): boolean {
    return Boolean(this.pathOf(name) ?? hasPrefix(name, this.prefix));
  }

  /** True where a line is certainly meant for this tool. An empty prefix does not tell. */
  #isOurs(name: string): boolean {
    return Boolean(this.options.populate || (this.pathOf(name) ?? (this.prefix && hasPrefix(name, this.prefix))));
  }

  #expand(variable: Variable): string {
    const refuseValue: Refuse = (reason, kind) => refuse(variable, reason, kind);
    if (this.#expanding.includes(variable))
      refuseValue('its references form a cycle.\nRemove one of them.', 'UNRESOLVED');
    if (this.#expanding.push(variable) > MAX_DEPTH)
      refuseValue(`it ends a chain of over ${MAX_DEPTH} references.\nShorten the chain.`, 'LIMIT');
    try {
      const parts = parseReferences(variable.value, true, refuseValue);
      return fillReferences(parts, (name) => this.lookUp(name), refuseValue);
    } finally {
      this.#expanding.pop();
    }
  }

  #parse(filePath: string): Variable[] {
    const bytes = this.host.readBytes(filePath);
    if (!bytes) return [];
    const { parseEnvFile } = require('./env-file.ts') as typeof import('./env-file.ts');
    return parseEnvFile(bytes, filePath, (name) => this.options.expand || this.#isOurs(name) || this.#maySet(name));
  }

  #add(variable: Variable): void {
    const name = comparable(variable.name);
    if (variable.toError && this.#isOurs(name)) throw variable.toError();
    variable.previous = this.#inFiles.get(name);
    this.#inFiles.delete(name);
    this.#inFiles.set(name, variable);
  }
}
