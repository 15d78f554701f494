// For each service X in a pod's namespace, Kubernetes sets X_SERVICE_HOST, X_PORT=tcp://… and more.
import type { Variable } from './variable.ts';

const ADDRESS = /^(?:tcp|udp|sctp):\/\//;
const ADDRESS_NAME = /^(.+)_PORT(?:_\d+_(?:TCP|UDP|SCTP))?$/;
const DETAIL_NAME = /^(.+?)_(?:SERVICE_HOST|SERVICE_PORT(?:_\w+)?|PORT_\d+_(?:TCP|UDP|SCTP)_(?:ADDR|PORT|PROTO))$/;

/** The service whose address a variable holds. */
export function serviceAt({ name, value }: Variable): string | undefined {
  const service = ADDRESS.test(value) ? ADDRESS_NAME.exec(name)?.[1] : undefined;
  return service && process.env[`${service}_SERVICE_HOST`] ? service : undefined;
}

/** A pod may give X_PORT a value of its own. That one is no link, but the rest of its family still is. */
export function findServiceLinks(variables: Variable[]): Variable[] {
  const services = new Set(variables.flatMap((variable) => serviceAt(variable) ?? []));
  return variables.filter(
    (variable) => serviceAt(variable) || services.has(DETAIL_NAME.exec(variable.name)?.[1] ?? ''),
  );
}
