// oxc copies an `export let` onto its namespace once, so later assignments would be lost in silence.
// Each such variable gets a companion that describes a live property, which then replaces the copy.
import type { OxcError } from 'oxc-transform';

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
    const [name] = /^[^\s:=!/{[]+/.exec(bytes.toString('utf8', start, end)) ?? [];
    const property = `{ enumerable: true, configurable: true, get: () => ${name}, set: (${name}_) => { ${name} = ${name}_; } }`;
    result += bytes.toString('utf8', copied, end) + (name ? `, ${name}__live__ = ${property}` : '');
    copied = end;
  }
  return result + bytes.toString('utf8', copied);
}

/** Turns `namespace.x__live__ = property` into an assignment that defines `x`, and leaves the lines as they are. */
export function applyCompanions(javascript: string): string {
  const companionExport = /([^\s(,]+)\.([^\s.]+)__live__ =/g;
  return javascript.replace(
    companionExport,
    '({ set to(property__) { Object.defineProperty($1, "$2", property__); } }).to =',
  );
}
