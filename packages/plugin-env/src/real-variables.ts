import { remembered } from '@proloader/common/calls';
import { ownValue } from '@proloader/common/values';
import type { ProcessEnv } from './options.ts';
import { comparable, type Variable } from './variable.ts';

// For each service X in a pod's namespace, Kubernetes sets X_SERVICE_HOST, X_PORT=tcp://… and more.
const ADDRESS = /^(?:tcp|udp|sctp):\/\//;
const ADDRESS_NAME = /^(.+)_PORT(?:_\d+_(?:TCP|UDP|SCTP))?$/;
const DETAIL_NAME = /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|PORT_\d+_(?:TCP|UDP|SCTP)_(?:ADDR|PORT|PROTO))$/;

type Populated = Map<string, { name: string; value: string; namespace: string }>;

/** What `populate` has put there, so that a later load can tell it from a real variable. */
const populated = new WeakMap<object, Populated>();

export interface Selection {
  variables: Variable[];
  /** Kubernetes' service links, which only look like the tool's variables. */
  links: Variable[];
}

/** The process's variables. Each is read once for a load or a loader, and as late as can be, since a config may set it. */
export class RealVariables {
  readonly #known = new Map<string, Variable | undefined>();
  readonly #given: ProcessEnv | undefined;
  readonly #populated: Populated;
  #selection: Selection | undefined;

  /** `given` is the option `processEnv`. */
  constructor(given: ProcessEnv | undefined) {
    this.#given = given;
    // Tests replace `process.env` with a copy, so the process stands for it.
    this.#populated = remembered(populated, given ?? process, () => new Map());
  }

  get(name: string): Variable | undefined {
    return remembered(this.#known, comparable(name), () => {
      const value = this.#read(name);
      return value === undefined ? undefined : { name, value };
    });
  }

  select(maySet: (name: string) => unknown, isListed: (name: string) => unknown): Selection {
    if (this.#selection) return this.#selection;
    const names = Object.keys(this.#given ?? process.env)
      .filter(maySet)
      .sort();
    const all = names.flatMap((name) => this.get(name) ?? []);
    const services = new Set(all.flatMap((variable) => this.#serviceAt(variable) ?? []));
    // A tool may ask for a service's host by name, but an address is never the port that it wants.
    const isLink = (variable: Variable): unknown =>
      this.#serviceAt(variable) ||
      (services.has(DETAIL_NAME.exec(variable.name)?.[1] ?? '') && !isListed(variable.name));
    this.#selection = { variables: all.filter((variable) => !isLink(variable)), links: all.filter(isLink) };
    return this.#selection;
  }

  /** Makes the process follow the files: it sets what is not really set, and takes back what they no longer have. */
  populate(variables: Variable[], resolveValue: (variable: Variable) => string, namespace: string): void {
    const target = this.#given ?? process.env;
    const unset = variables.filter(({ name }) => this.#read(name) === undefined);
    // Any value may be an error, so all are worked out before anything changes.
    const wanted = new Map(
      unset.map((variable) => [comparable(variable.name), { name: variable.name, value: resolveValue(variable) }]),
    );
    for (const [key, { name, namespace: owner }] of this.#populated) {
      if (owner !== namespace || wanted.has(key)) continue;
      if (this.#read(name) === undefined) delete target[name];
      this.#populated.delete(key);
    }
    for (const [key, { name, value }] of wanted) {
      target[name] = value;
      this.#populated.set(key, { name, value, namespace });
    }
  }

  /** Undefined for what `populate` has set, until the program gives it another value. */
  #read(name: string): string | undefined {
    const value = ownValue(this.#given ?? process.env, name);
    return value === undefined || value === this.#populated.get(comparable(name))?.value ? undefined : String(value);
  }

  /** The service whose address a variable holds. A pod may give X_PORT a value of its own, which is no link. */
  #serviceAt({ name, value }: Variable): string | undefined {
    const service = ADDRESS.test(value) ? ADDRESS_NAME.exec(name)?.[1] : undefined;
    return service && this.get(`${service}_SERVICE_HOST`)?.value ? service : undefined;
  }
}
