// What a schema must offer, and the types of the options that follow from it.
import type { Settings } from './config.ts';

// The part of https://standardschema.dev that a consumer needs.

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type StandardResult =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

export interface StandardSchema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly output: Output; readonly input?: Input } | undefined;
  };
}

// The types below refuse a value of the wrong type, and pass whatever a schema might accept at run time.

// TypeScript widens the literals of an object that is declared apart from the call.
type Widened<Input> = Input extends string
  ? string
  : Input extends number
    ? number
    : Input extends boolean
      ? boolean
      : Input;

type Members<Input> = { readonly [Key in keyof Input]?: Input[Key] | Portion<Input[Key]> | undefined };

/** Any of an object's members, and unknown keys beside them. */
type SomeMembers<Input> = (Members<Input> & object) | (Members<Input> & Settings);

type Portion<Input> = Input extends readonly (infer Item)[]
  ? readonly Portion<Item>[]
  : Input extends (...parameters: never[]) => unknown
    ? Input
    : Input extends object
      ? SomeMembers<Input>
      : Widened<Input>;

/** Fits a type that names no key, such as `Record<string, unknown>`, even where the schema's type is generic. */
type Opaque = { readonly '~opaque'?: unknown };

/** What `defaults` and `overrides` may hold. `& {}` keeps them from deciding `Input` where there is no schema. */
export type OptionLayer<Input> = SomeMembers<Input & {}> | Opaque;
