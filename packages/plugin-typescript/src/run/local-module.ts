import type { Compiled } from '../compile/compile.ts';
import type { Loaded } from './host-modules.ts';
import { createNamespace, type Namespace } from './namespace.ts';

/** One file's state during one load. */
export class LocalModule implements Loaded {
  readonly filePath: string;
  readonly text: string;
  readonly compiled: Compiled;
  readonly namespace: Namespace = createNamespace();
  readonly #firstExports = {};
  readonly commonJs: { exports: unknown } = { exports: this.#firstExports };
  /** Settles when the file has run. Undefined from then on. */
  running: Promise<void> | undefined;
  failure: { error: unknown } | undefined;
  /** The modules that this one is importing now. */
  readonly waitingFor: Set<LocalModule> = new Set();

  constructor(filePath: string, text: string, compiled: Compiled) {
    this.filePath = filePath;
    this.text = text;
    this.compiled = compiled;
  }

  get isEsModule(): boolean {
    return this.compiled.hasExports;
  }

  get exports(): unknown {
    return this.isEsModule ? this.namespace : this.commonJs.exports;
  }

  get exportsNothing(): boolean {
    return this.exports === this.#firstExports && Reflect.ownKeys(this.#firstExports).length === 0;
  }

  /** True where waiting for this module from `other` would never end. */
  isWaitingFor(other: LocalModule): boolean {
    const reached = new Set<LocalModule>([this]);
    for (const module of reached) for (const next of module.waitingFor) reached.add(next);
    return reached.has(other);
  }
}
