import { remembered } from '@proloader/common/remembered';
import type { ProcessEnv } from './options.ts';
import { realValue } from './populate.ts';
import { comparable, type Variable } from './variable.ts';

// For each service X in a pod's namespace, Kubernetes sets X_SERVICE_HOST, X_PORT=tcp://… and more.
const ADDRESS = /^(?:tcp|udp|sctp):\/\//;
const ADDRESS_NAME = /^(.+)_PORT(?:_\d+_(?:TCP|UDP|SCTP))?$/;
const DETAIL_NAME = /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|PORT_\d+_(?:TCP|UDP|SCTP)_(?:ADDR|PORT|PROTO))$/;

export interface Selection {
  variables: Variable[];
  /** Kubernetes' service links, which only look like the tool's variables. */
  links: Variable[];
}

/** The process's variables. Each is read once for a load or a loader, and as late as can be, since a config may set it. */
export class RealVariables {
  readonly #known = new Map<string, Variable | undefined>();
  readonly #given: ProcessEnv | undefined;
  #selection: Selection | undefined;

  constructor(given: ProcessEnv | undefined) {
    this.#given = given;
  }

  get(name: string): Variable | undefined {
    return remembered(this.#known, comparable(name), () => {
      const value = realValue(name, this.#given);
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

  /** The service whose address a variable holds. A pod may give X_PORT a value of its own, which is no link. */
  #serviceAt({ name, value }: Variable): string | undefined {
    const service = ADDRESS.test(value) ? ADDRESS_NAME.exec(name)?.[1] : undefined;
    return service && this.get(`${service}_SERVICE_HOST`)?.value ? service : undefined;
  }
}
