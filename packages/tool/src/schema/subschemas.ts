import { isObject } from '@proloader/common/values';
import type { JsonSchema } from '../types/tool.ts';

/** How a subschema stands to the value that its parent describes. */
export interface Step {
  /** The key that it describes, or `*` for any. Absent where it describes the same value. */
  key?: string;
  /** True where no other layer can complete the value, as for an array's item. */
  isWhole?: boolean;
}

const STEPS: Record<string, Step> = {
  allOf: {},
  anyOf: {},
  oneOf: {},
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  then: {},
  else: {},
  if: { isWhole: true },
  not: { isWhole: true },
  propertyNames: { isWhole: true },
  additionalProperties: { key: '*' },
  items: { key: '*', isWhole: true },
  prefixItems: { key: '*', isWhole: true },
  additionalItems: { key: '*', isWhole: true },
  contains: { key: '*', isWhole: true },
};

const mapValues = (object: JsonSchema, change: (value: JsonSchema, key: string) => unknown): JsonSchema =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A copy with each direct subschema changed. Definitions are left to whoever follows a `$ref`. */
export function mapSubschemas(schema: JsonSchema, change: (inner: JsonSchema, step: Step) => unknown): JsonSchema {
  const changeAt = (inner: unknown, step: Step): unknown => {
    if (Array.isArray(inner)) return inner.map((item) => changeAt(item, step));
    return isObject(inner) ? change(inner, step) : inner;
  };
  return mapValues(schema, (value, keyword) => {
    if (keyword === 'properties') return mapValues(value, (inner, key) => changeAt(inner, { key }));
    if (keyword === 'patternProperties') return mapValues(value, (inner) => changeAt(inner, { key: '*' }));
    if (keyword === 'dependencies') return mapValues(value, (inner) => changeAt(inner, {}));
    return Object.hasOwn(STEPS, keyword) ? changeAt(value, STEPS[keyword] as Step) : value;
  });
}
