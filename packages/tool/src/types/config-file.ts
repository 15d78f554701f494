// The type of one config file, given the type that the schema takes.

// biome-ignore lint/suspicious/noExplicitAny: with no schema or context, these values are read without a cast
export type Untyped = any;

export type AnyFunction = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

/** What the merge takes whole. */
export type Whole =
  | string
  | number
  | readonly unknown[]
  | AnyFunction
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

type Preset<Settings, Blocks> = string | FileOf<Settings, Blocks>;

export type DirectivesOf<Settings, Blocks> = {
  /** The presets that this config builds on, lowest first. */
  extends?: Preset<Settings, Blocks> | readonly Preset<Settings, Blocks>[] | undefined;
  /** Settings that apply in one environment. */
  $env?: { [name: string]: FileOf<Settings, Blocks> | undefined } | undefined;
  $schema?: string | undefined;
};

export interface Directives<Input> extends DirectivesOf<PartialConfig<Input>, undefined> {}

/** A literal beside `string` makes TypeScript infer the name itself. */
type Name<Default> = Default | (string & {}) | undefined;

/** Other names than `overrides`, `files` and `excludeFiles`. */
export interface BlockNames {
  key?: Name<'overrides'>;
  files?: Name<'files'>;
  exclude?: Name<'excludeFiles'>;
  /** The key that holds a block's settings, such as `options`. Without it, they stand beside `files`. */
  settings?: Name<'options'>;
}

/** The type of the option `blocks`, from which a config's type takes its names. */
export type AnyBlocks = boolean | BlockNames | undefined;

type NameIn<Blocks, Option extends string, Default> = Blocks extends { [Key in Option]: infer Given extends string }
  ? Given
  : Default;

type Globs = string | readonly string[];

type Block<Settings, Blocks> = { [Key in NameIn<Blocks, 'files', 'files'>]: Globs } & {
  [Key in NameIn<Blocks, 'exclude', 'excludeFiles'>]?: Globs | undefined;
} & (Blocks extends { settings: infer Name extends string }
    ? { [Key in Name]?: FileOf<Settings, Blocks> | undefined } & Omit<DirectivesOf<Settings, Blocks>, '$schema'>
    : FileOf<Settings, Blocks>);

export type BlocksOf<Settings, Blocks> = [Blocks] extends [false]
  ? unknown
  : undefined extends Blocks
    ? unknown
    : { [Key in NameIn<Blocks, 'key', 'overrides'>]?: readonly Block<Settings, Blocks>[] | undefined };

/** `Settings` with the keys that speak to the loader. `All` keeps the whole of a union. */
export type FileOf<Settings, Blocks, All = Settings> = Settings extends readonly unknown[]
  ? Settings
  : Settings & DirectivesOf<All, Blocks> & BlocksOf<All, Blocks>;

/** What a config file may hold, where the schema takes `Input`. */
export type ConfigFile<Input, Blocks = undefined> = FileOf<PartialConfig<Input>, Blocks>;
