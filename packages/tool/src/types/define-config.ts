// The type of `defineConfig`.
import type { AnyFunction, BlocksOf, ConfigFile, DirectivesOf, FileOf, PartialConfig, Whole } from './config-file.ts';

// TypeScript looks for unknown keys only in a literal argument, not in a variable or in what a function returns.
type Objects<T> = Exclude<Extract<T, object>, Whole>;
type KeysOf<T> = T extends unknown ? keyof T : never;
type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/** The type of an object literal, as against an interface or a class. */
type Literal = Record<string, unknown>;

type WithMethod<T> = T extends unknown ? ([Extract<T[keyof T], AnyFunction>] extends [never] ? never : T) : never;
type NeedingMethod<T> = T extends unknown
  ? { [Key in keyof T]-?: T extends Record<Key, AnyFunction> ? T : never }[keyof T]
  : never;

/**
 * Not `never` where the object looks like a plugin or a reporter, which may have more members than the schema names.
 * Types do not tell `z.custom<Plugin>()` from `z.object()`, so this goes by methods and interfaces.
 */
type PluginSigns<Given, Shape, IsItem> =
  | Exclude<Given, Literal>
  | NeedingMethod<Shape>
  | WithMethod<Exclude<Shape, Literal>>
  | (IsItem extends true ? Exclude<Shape, Literal> | WithMethod<Given | Shape> : never);

type KnownInObject<Given, Shape> = [KeysOf<Shape>] extends [never]
  ? Given
  : { [Key in keyof Given]: Key extends KeysOf<Shape> ? KnownInside<Given[Key], ValueAt<Shape, Key>> : never };

type KnownInside<Given, Shape, IsItem = false> = unknown extends Shape
  ? Given
  : Given extends readonly (infer Item)[]
    ? readonly KnownInside<Item, ItemOf<Shape>, true>[]
    : Given extends Objects<Given>
      ? [PluginSigns<Given, Objects<Shape>, IsItem>] extends [never]
        ? KnownInObject<Given, Objects<Shape>>
        : Given
      : Given;

/** `Given`, with `never` at each key that `Shape` lacks. */
export type KnownKeys<Given, Shape> =
  Given extends Objects<Given> ? KnownInObject<Given, Objects<Shape>> : KnownInside<Given, Shape>;

/** `T`, in which each array may also be readonly. A class with private members stays itself. */
type Frozen<T> = unknown extends T
  ? unknown
  : T extends readonly (infer Item)[]
    ? Item[] extends T
      ? readonly Frozen<Item>[]
      : { readonly [Index in keyof T]: FrozenInTuple<T[Index]> }
    : T extends Whole
      ? T
      : { [Key in keyof T]: T[Key] } extends T
        ? { [Key in keyof T]: Frozen<T[Key]> }
        : T;

/** TypeScript expands a tuple at once, so one that holds itself would never end. */
type FrozenInTuple<T> = T extends readonly [unknown, ...unknown[]] ? Readonly<T> : Frozen<T>;

type LoaderKeys<Input, Blocks> = DirectivesOf<PartialConfig<Input>, Blocks> & BlocksOf<PartialConfig<Input>, Blocks>;

type IsTypedRecord<Input> = string extends keyof Input ? (unknown extends Input[keyof Input] ? false : true) : false;

/** The type of a record's values would apply to `extends` too, so each given key is typed by itself. */
type RecordFile<Given, Input, Directives> = {
  [Key in keyof Given]: Key extends keyof Directives
    ? Frozen<Directives[Key]>
    : Frozen<PartialConfig<Input[Key & keyof Input]>> | undefined;
};

type Allowed<Given, Input, Blocks> =
  IsTypedRecord<Input> extends true
    ? RecordFile<Given, Input, LoaderKeys<Input, Blocks>> & object
    : Frozen<ConfigFile<Input, Blocks>>;

/** One plain type for each mistake, since TypeScript marks a key's own line only against such a type. */
type Expected<Given, Input, Blocks> = unknown extends Input
  ? Given
  : [Given] extends [KnownKeys<Given, FileOf<Input, Blocks>>]
    ? Allowed<Given, Input, Blocks>
    : KnownKeys<Given, FileOf<Input, Blocks>>;

type ExpectedResult<Result, Input, Blocks> = [Extract<Result, PromiseLike<unknown>>] extends [never]
  ? Expected<Result, Input, Blocks>
  : Expected<Awaited<Result>, Input, Blocks> | Promise<Expected<Awaited<Result>, Input, Blocks>>;

type Factory<Result, Context = never> = (context: Context) => Result;

type Argument<File, Context> =
  (unknown extends File ? never : Frozen<File>) | Factory<Frozen<File> | Promise<Frozen<File>>, Context>;

type Returned<Result, File> = Result extends Promise<unknown> ? Promise<File> : File;

/** Returns its argument. It is there for its types. */
export type DefineConfig<Input, Context, Blocks = undefined> =
  // There is one signature, since where two overloads refuse a value, TypeScript marks the call and not the key.
  <
    // This gives literals and callbacks their types. With `{}` it refuses nothing, which would cost a mistake its line.
    // biome-ignore lint/complexity/noBannedTypes: any value is meant
    Given extends Argument<ConfigFile<Input, Blocks>, Context> | {} = Argument<ConfigFile<Input, Blocks>, Context>,
  >(
    // TypeScript infers `Given` from the first branch, and goes by the last until it has.
    config: unknown extends Given
      ? Given
      : [Given] extends [Factory<infer Result>]
        ? Factory<ExpectedResult<Result, Input, Blocks>, Context>
        : [Extract<Given, Factory<unknown>>] extends [never]
          ? Expected<Given, Input, Blocks>
          : Argument<ConfigFile<Input, Blocks>, Context>,
  ) => [Given] extends [Factory<infer Result>]
    ? Factory<Returned<Result, ConfigFile<Input, Blocks>>, Context>
    : ConfigFile<Input, Blocks>;
