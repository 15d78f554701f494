// oxc copies an `export let` onto its namespace once, so later assignments would be lost in silence.
// Each such variable gets a companion that describes a live property, which then replaces the copy.
import type { OxcError } from 'oxc-transform';

const COMPANION_EXPORT = /([\w$]+)\.([\p{ID_Continue}$]+)__live__ = \2__live__/gu;

export const isAboutVariable = ({ message }: OxcError): boolean => message.startsWith('Namespaces exporting non-const');

/** Adds a companion after each variable that oxc warned of. Lines stay as they are. */
export function addCompanions(text: string, warnings: OxcError[]): string {
  const bytes = Buffer.from(text);
  let result = '';
  let copied = 0;
  for (const { start, end } of warnings
    .flatMap(({ labels }) => labels)
    .sort((first, second) => first.end - second.end)) {
    // A destructuring pattern has no single name, and keeps its copies.
    const [name] = /^[\p{ID_Continue}$]+/u.exec(bytes.toString('utf8', start, end)) ?? [];
    const property = `{ enumerable: true, configurable: true, get: () => ${name}, set: (${name}_) => { ${name} = ${name}_; } }`;
    result += bytes.toString('utf8', copied, end) + (name ? `, ${name}__live__ = ${property}` : '');
    copied = end;
  }
  return result + bytes.toString('utf8', copied);
}

export function applyCompanions(javascript: string): string {
  return javascript.replace(COMPANION_EXPORT, 'Object.defineProperty($1, "$2", $2__live__)');
}
