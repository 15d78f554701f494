import type { Compiler, CompilerHost } from './compiler.ts';
import type { KeyPath, Untyped } from './config.ts';
import type { EvaluateHost } from './evaluate-host.ts';
import type { LoadHost, VariableLayer } from './load-host.ts';
import type { ParseHost } from './parse-host.ts';

type AddedLayers = readonly VariableLayer[] | undefined;

export interface PrepareContext {
  filePath: string;
  kind: 'file' | 'global' | 'preset';
}

export interface PrepareLayerContext {
  filePath: string;
  /** Where the value is written, from the top of the file. */
  keyPath: KeyPath;
  /** False where the file is code. */
  isData: boolean;
  /** What the layers under this one merge to. Undefined where there are none, and for a preset's name. */
  lower(): Untyped;
}

export interface Plugin {
  name: string;
  /** With or without the dot. `''` stands for no extension. */
  extensions?: string[];
  /** Without an extension. `[name]` stands for the namespace. */
  fileNames?: string[];
  /** Subdirectories that are searched after `config`. */
  directories?: string[];
  /** Runs before each file is loaded. A file whose plugin has only this hook is then `require`d. */
  register?(filePath: string): void | Promise<void>;
  /** Runs after each file is loaded, in plugin order. Returning `undefined` keeps the value. */
  transform?(exported: Untyped): Untyped;
  /**
   * Reads a data format, and returns `undefined` for a file with no content.
   * What it throws becomes a parse error, at the `line` and `column` that the error carries.
   */
  parse?(text: string, filePath: string, host?: ParseHost): unknown;
  /**
   * Runs code, and returns its exports or a promise of them. Returning `undefined` leaves the file to core.
   * What it throws passes through, unless its `code` is one of Proloader's.
   */
  evaluate?(text: string, filePath: string, host: EvaluateHost): unknown;
  /** Returns what turns the files with its extensions into JavaScript, also where code imports them. It serves one run. */
  compiler?(host: CompilerHost): Compiler;
  /**
   * Rewrites each config and preset, after its factory and before `extends`. It gets a copy, or a string where the file
   * holds one. Returning `undefined` keeps the value.
   */
  prepare?(value: Untyped, context: PrepareContext, host: LoadHost): unknown;
  /**
   * Rewrites each layer of a file that applies, lowest first, and each name in its `extends`.
   * It must not change the value that it gets. Returning `undefined` keeps the value.
   */
  prepareLayer?(value: Untyped, context: PrepareLayerContext, host: LoadHost): unknown;
  /** Runs once for each result, before any config is read or run. */
  beforeLoad?(host: LoadHost): void | Promise<void>;
  /**
   * Returns layers, lowest first, that lie above all files and below `overrides`.
   * `lower` is a copy of what the layers under them merge to, and `undefined` where there are none.
   */
  addLayers?(lower: Untyped, host: LoadHost): AddedLayers | Promise<AddedLayers>;
}
