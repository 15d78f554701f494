// Evaluate() of the ECMAScript specification's cyclic module records, whose names it keeps.
import { settle, type Task } from '../../base/task.ts';
import { checkImports } from './link.ts';
import type { OpaqueModule, SourceModule } from './modules.ts';

interface Progress {
  module: SourceModule;
  /** That of the walk which reached it. A `require` starts another walk inside the first. */
  stack: Progress[];
  index: number;
  ancestorIndex: number;
  cycleRoot?: Progress;
  /** Set while it waits for its own top-level await or for one below it. Such modules run in this order. */
  asyncOrder?: number | undefined;
  pendingDependencies: number;
  asyncParents: Progress[];
  /** Called when it has stopped waiting. */
  listeners: (() => void)[];
}

function finish(progress: Progress): void {
  progress.asyncOrder = undefined;
  for (const listener of progress.listeners.splice(0)) listener();
}

function reject(progress: Progress, error: unknown): void {
  if (!progress.asyncOrder) return;
  progress.module.failure ??= { error };
  finish(progress);
  for (const parent of progress.asyncParents) reject(parent, error);
}

function gatherAvailableAncestors(progress: Progress, available: Progress[]): Progress[] {
  for (const parent of progress.asyncParents) {
    if (!parent.asyncOrder || parent.cycleRoot?.module.failure || --parent.pendingDependencies > 0) continue;
    available.push(parent);
    if (!parent.module.hasTopLevelAwait) gatherAvailableAncestors(parent, available);
  }
  return available;
}

function throwFailureOf({ failure }: SourceModule): void {
  if (failure) throw failure.error;
}

/** Runs linked modules, each once. */
export class Evaluator {
  readonly #progress = new WeakMap<SourceModule, Progress>();
  #count = 0;
  /**
   * The specification walks a graph without a break, but ours waits for Node to import each package. Until that walk
   * ends, no other async one starts and no waiting module is released, so the order stays the same.
   */
  #walk: Promise<void> | undefined;
  /** The stack of that walk, while it waits. */
  #paused: Progress[] | undefined;

  *evaluate(module: SourceModule, sync: boolean): Task<void> {
    while (!sync && this.#walk) yield* settle(this.#walk, 'import');
    const stack: Progress[] = [];
    let endWalk = (): void => {};
    if (!sync) this.#walk = new Promise((resolve) => (endWalk = resolve));
    let progress: Progress;
    try {
      progress = yield* this.#visit(module, stack, sync);
    } catch (error) {
      for (const unfinished of stack) {
        unfinished.module.failure ??= { error };
        finish(unfinished);
      }
      throw error;
    } finally {
      if (!sync) this.#walk = undefined;
      endWalk();
    }
    const root = progress.cycleRoot ?? progress;
    if (!sync && root.asyncOrder) yield* settle(new Promise<void>((resolve) => root.listeners.push(resolve)), 'import');
    throwFailureOf(root.module);
  }

  /** A sync walk cannot wait, so it runs by itself what an async one has reached and not yet run. */
  #isOvertaken({ module, cycleRoot, stack }: Progress): boolean {
    return module.status === 'new' && (cycleRoot !== undefined || stack === this.#paused);
  }

  *#visit(module: SourceModule, stack: Progress[], sync: boolean): Task<Progress> {
    throwFailureOf(module);
    const known = this.#progress.get(module);
    if (known && !(sync && this.#isOvertaken(known))) return known;

    const index = this.#count++;
    const progress: Progress = {
      module,
      stack,
      index,
      ancestorIndex: index,
      pendingDependencies: 0,
      asyncParents: [],
      listeners: [],
    };
    this.#progress.set(module, progress);
    stack.push(progress);
    for (const { target } of module.edges.values()) {
      if (target.kind === 'source') this.#depend(progress, yield* this.#visit(target, stack, sync), sync);
      else if (!target.loaded) yield* this.#load(target, stack, sync);
    }

    if (progress.pendingDependencies > 0 || module.hasTopLevelAwait) progress.asyncOrder = ++this.#count;
    if (progress.pendingDependencies === 0) this.#execute(progress);
    if (progress.ancestorIndex === index) {
      for (const member of stack.splice(stack.lastIndexOf(progress))) member.cycleRoot = progress;
    }
    return progress;
  }

  *#load(module: OpaqueModule, stack: Progress[], sync: boolean): Task<void> {
    const loading = module.load(sync);
    if (!loading) return;
    this.#paused = stack;
    try {
      yield* settle(loading, 'import');
    } finally {
      this.#paused = undefined;
    }
  }

  #depend(progress: Progress, dependency: Progress, sync: boolean): void {
    const awaited = dependency.cycleRoot ?? dependency;
    throwFailureOf(awaited.module);
    if (!dependency.cycleRoot && dependency.stack === progress.stack) {
      progress.ancestorIndex = Math.min(progress.ancestorIndex, dependency.ancestorIndex);
    }
    if (sync || !awaited.asyncOrder) return;
    progress.pendingDependencies++;
    awaited.asyncParents.push(progress);
  }

  #execute(progress: Progress): void {
    const { module } = progress;
    throwFailureOf(module);
    if (module.status !== 'new') return;
    // Only now are the exports of the opaque modules known.
    checkImports(module);
    module.status = 'running';
    const result = module.run();
    if (!module.hasTopLevelAwait) module.status = 'finished';
    else {
      (result as Promise<unknown>).then(
        () => this.#afterWalk(() => this.#fulfil(progress)),
        (error) => this.#afterWalk(() => reject(progress, error)),
      );
    }
  }

  #afterWalk(action: () => void): void {
    if (this.#walk) this.#walk.then(() => this.#afterWalk(action));
    else action();
  }

  #fulfil(progress: Progress): void {
    if (!progress.asyncOrder) return;
    progress.module.status = 'finished';
    finish(progress);
    const available = gatherAvailableAncestors(progress, []);
    for (const next of available.sort((first, second) => Number(first.asyncOrder) - Number(second.asyncOrder))) {
      if (!next.asyncOrder) continue;
      try {
        this.#execute(next);
        if (!next.module.hasTopLevelAwait) finish(next);
      } catch (error) {
        reject(next, error);
      }
    }
  }
}
