// TypeScript looks for unknown keys only in a literal argument, not in a variable or in what a function returns.
import type { AnyFunction, Whole } from './config-file.ts';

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
