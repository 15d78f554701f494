// These types refuse a value of the wrong type, and pass whatever a schema might accept at run time.
import type { Settings } from './config.ts';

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
