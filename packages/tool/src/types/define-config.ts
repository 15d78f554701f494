// biome-ignore lint/suspicious/noExplicitAny: with no schema or context, these values are read without a cast
export type Untyped = any;

/** What the merge takes whole. */
type Whole =
  | readonly unknown[]
  | ((...args: never[]) => unknown)
  | Date
  | RegExp
  | URL
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

/** One layer of a config. Any key may be left to a preset, a variable or a flag, except within an array's items. */
export type PartialConfig<T> = T extends Whole
  ? T
  : T extends object
    ? { [Key in keyof T]?: PartialConfig<T[Key]> | undefined }
    : T;

type Preset<Input> = string | ConfigFile<Input>;

export interface Directives<Input> {
  /** The presets that this config builds on, lowest first. */
  extends?: Preset<Input> | readonly Preset<Input>[] | undefined;
  /** Settings that apply in one environment. */
  $env?: { [name: string]: ConfigFile<Input> | undefined } | undefined;
  $schema?: string | undefined;
}

/** What a config file may hold, where the schema takes `Input`. */
export type ConfigFile<Input> = Input extends readonly unknown[] ? Input : PartialConfig<Input> & Directives<Input>;

type Objects<T> = Exclude<Extract<T, object>, Whole>;
type KeysOf<T> = T extends unknown ? keyof T : never;
type ValueAt<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/**
 * `Given`, with `never` at each key that `Shape` lacks.
 * TypeScript looks for unknown keys only in a literal argument, not in a variable or in what a function returns.
 */
export type KnownKeys<Given, Shape> = unknown extends Shape
  ? Given
  : Given extends readonly unknown[]
    ? { [Index in keyof Given]: KnownKeys<Given[Index], ItemOf<Shape>> }
    : Given extends Whole
      ? Given
      : Given extends object
        ? [KeysOf<Objects<Shape>>] extends [never]
          ? Given
          : {
              [Key in keyof Given]: Key extends KeysOf<Objects<Shape>>
                ? KnownKeys<Given[Key], ValueAt<Objects<Shape>, Key>>
                : never;
            }
        : Given;

type KnownInResult<Given, Shape> =
  Given extends Promise<infer Result> ? Promise<KnownKeys<Result, Shape>> : KnownKeys<Given, Shape>;

type CheckedResult<Given, Shape> = [Given] extends [KnownInResult<Given, Shape>]
  ? Shape | Promise<Shape>
  : KnownInResult<Given, Shape>;

/** Returns its argument. It is there for its types. */
export interface DefineConfig<Input, Context> {
  <Given extends ConfigFile<Input> | Promise<ConfigFile<Input>>>(
    // As two functions, so that `Given` is inferred whole before it is checked.
    factory: ((context: Context) => Given) & ((context: Context) => CheckedResult<Given, ConfigFile<Input>>),
  ): (context: Context) => Given extends Promise<unknown> ? Promise<ConfigFile<Input>> : ConfigFile<Input>;
  <Given extends ConfigFile<Input>>(
    config: Given & KnownKeys<Given, ConfigFile<Input>> & { call?: ValueAt<Input, 'call'> },
  ): ConfigFile<Input>;
}
