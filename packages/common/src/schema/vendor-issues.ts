// Standard Schema gives an issue only a message and a path. This knows what zod, valibot and arktype add.
import { attempt } from '../calls.ts';
import { shapeFrom } from './shape.ts';
import { fromValibot, isValibot } from './valibot.ts';

export type Key = string | number;

export interface VendorIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey; readonly origin?: string })[] | undefined;
  code?: unknown;
  type?: unknown;
  kind?: unknown;
  expected?: unknown;
  input?: unknown;
  values?: unknown[];
  keys?: Key[];
  issues?: VendorIssue[];
  errors?: unknown[];
  unionErrors?: { issues: VendorIssue[] }[];
}

export interface Validator {
  readonly '~standard': { readonly validate: (value: unknown) => unknown };
}

/** Why one alternative of a union refused a value. Its issues' paths start at `base`. */
export interface Refusal {
  issues: readonly VendorIssue[];
  base: Key[];
  /** The schema that starts at `base`, where it is known. */
  schema?: Validator | undefined;
}

export function pathOf({ path }: VendorIssue): Key[] {
  const keys = Array.from(path ?? [], (segment) => (typeof segment === 'object' ? segment.key : segment));
  return keys.map((key) => (typeof key === 'number' ? key : String(key)));
}

/** valibot stops at an object's first unknown key. */
export const hidesOtherKeys = ({ type, expected }: VendorIssue): boolean =>
  type === 'strict_object' && expected === 'never';

/** True where the issue's own path ends in an unknown key. zod has `keys` at the parent instead. */
export const isUnknownKey = (issue: VendorIssue): boolean => hidesOtherKeys(issue) || issue.expected === 'removed';

/** True where exactly one value would do, as for the tag of a union's member. */
export const wantsLiteral = ({ code, type, values }: VendorIssue): boolean =>
  type === 'literal' || code === 'invalid_literal' || code === 'unit' || values?.length === 1;

/** The issue's message, which for a record's key says that the key is meant, and why. */
export function messageOf({ code, type, path, message, issues }: VendorIssue): string {
  if (code === 'invalid_key' && issues) return `${message}: ${issues.map((inner) => inner.message).join('; ')}`;
  const isAboutKey = Object(path?.at?.(-1)).origin === 'key' && !String(type).includes('object');
  return isAboutKey ? `Invalid key in record: ${message}` : message;
}

const valibotSchemas = new WeakMap<Validator, object | undefined>();

/** `toStandardJsonSchema` hides the schema that it wraps. Its converter shows each part to a hook, the whole last. */
function valibotSchemaIn(schema: Validator): object | undefined {
  if (isValibot(schema)) return schema;
  if (!valibotSchemas.has(schema)) {
    const overrideSchema = (part: { valibotSchema: object }) => void valibotSchemas.set(schema, part.valibotSchema);
    const options = { target: 'draft-07', libraryOptions: { overrideSchema, errorMode: 'ignore' } };
    attempt(() => Object(schema['~standard']).jsonSchema.input(options));
  }
  return valibotSchemas.get(schema);
}

/** valibot puts the issues of all alternatives in one array, so each alternative is asked again. */
function valibotRefusals(union: VendorIssue, base: Key[], outer: Validator | undefined): Refusal[] {
  const { issues = [], input } = union;
  const root = shapeFrom([outer && valibotSchemaIn(outer)], fromValibot);
  const { nodes } = pathOf(union).reduce((shape, key) => shape.at(key), root);
  for (const { anyOf = [] } of nodes) {
    if (anyOf.some((schema) => Object(schema).async)) continue;
    const refusals = (anyOf as Validator[]).map((schema) => {
      const result = attempt(() => schema['~standard'].validate(input));
      return { schema, base, issues: (Object(result).issues ?? []) as VendorIssue[] };
    });
    const messages = new Set(refusals.flatMap((refusal) => refusal.issues.map(({ message }) => message)));
    if (issues.every(({ message }) => messages.has(message))) return refusals;
  }
  // An async union cannot be asked here.
  const inside = issues.filter(({ path }) => path);
  return [...issues.filter(({ path }) => !path).map((issue) => [issue]), inside].map((some) => ({
    issues: some,
    base,
  }));
}

/** Why each alternative refused the value. Empty for an issue that is not a union's. */
export function refusalsOf(issue: VendorIssue, { base, schema }: Refusal): Refusal[] {
  const { code, type, errors = [], unionErrors = [] } = issue;
  const here = [...base, ...pathOf(issue)];
  if (type === 'union' && issue.issues) return valibotRefusals(issue, here, schema);
  if (code === 'union') return errors.map((error) => ({ issues: [error as VendorIssue], base }));
  if (code !== 'invalid_union') return [];
  return [
    ...errors.map((issues) => ({ issues: issues as VendorIssue[], base: here })),
    ...unionErrors.map(({ issues }) => ({ issues, base })),
  ];
}
