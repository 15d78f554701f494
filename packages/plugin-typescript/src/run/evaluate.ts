// Evaluate() of the ECMAScript specification's cyclic module records, whose names it keeps.
import { checkImports } from '../link/link.ts';
import type { Edge, SourceModule } from '../link/modules.ts';
import { type Task, wait } from '../task.ts';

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
  failure?: { error: unknown };
  /** Called when it has stopped waiting. */
  listeners: (() => void)[];
}

function finish(progress: Progress, failure?: Progress['failure']): void {
  progress.module.status = 'evaluated';
  progress.asyncOrder = undefined;
  if (failure) progress.failure = failure;
  for (const listener of progress.listeners.splice(0)) listener();
}

function reject(progress: Progress, error: unknown): void {
  if (progress.module.status === 'evaluated') return;
  finish(progress, { error });
  for (const parent of progress.asyncParents) reject(parent, error);
}

function gatherAvailableAncestors(progress: Progress, available: Progress[]): Progress[] {
  for (const parent of progress.asyncParents) {
    if (parent.failure || parent.cycleRoot?.failure || --parent.pendingDependencies > 0) continue;
    available.push(parent);
    if (!parent.module.compiled.hasTopLevelAwait) gatherAvailableAncestors(parent, available);
  }
  return available;
}

/** Loads a foreign module where it has not been. The edge then leads to its exports, or to a file to run. */
export function* loadForeign(edge: Edge, sync: boolean): Task<void> {
  const { target } = edge;
  if (target.kind === 'source' || target.loaded || !target.load) return;
  const outcome = yield* target.load(sync);
  if ('kind' in outcome) edge.target = outcome;
  else target.loaded ??= outcome;
}

/** Runs linked modules, each once. */
export class Evaluator {
  readonly #progress = new Map<SourceModule, Progress>();
  #asyncCount = 0;
  /**
   * The specification walks a graph without a break, but ours waits for each `import()` of a foreign module.
   * Until that walk ends, no other starts and no waiting module is released, so the order stays the same.
   */
  #walk: Promise<void> | undefined;

  *evaluate(module: SourceModule, sync: boolean): Task<void> {
    while (!sync && this.#walk) yield* wait(this.#walk);
    const stack: Progress[] = [];
    let endWalk = (): void => {};
    if (!sync) this.#walk = new Promise((resolve) => (endWalk = resolve));
    let progress: Progress;
    try {
      progress = yield* this.#visit(module, stack, sync);
    } catch (error) {
      for (const unfinished of stack) finish(unfinished, { error });
      throw error;
    } finally {
      if (!sync) this.#walk = undefined;
      endWalk();
    }
    const root = progress.cycleRoot ?? progress;
    if (!sync && root.asyncOrder) yield* wait(new Promise<void>((resolve) => root.listeners.push(resolve)));
    if (root.failure) throw root.failure.error;
  }

  *#visit(module: SourceModule, stack: Progress[], sync: boolean): Task<Progress> {
    const known = this.#progress.get(module);
    if (known?.failure) throw known.failure.error;
    if (known) return known;

    const index = this.#progress.size;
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
    module.status = 'evaluating';
    for (const edge of module.edges.values()) {
      yield* loadForeign(edge, sync);
      if (edge.target.kind === 'source') this.#depend(progress, yield* this.#visit(edge.target, stack, sync), sync);
    }

    const isAsync = progress.pendingDependencies > 0 || module.compiled.hasTopLevelAwait;
    if (isAsync) progress.asyncOrder = ++this.#asyncCount;
    if (progress.pendingDependencies === 0) this.#execute(progress);
    if (progress.ancestorIndex === index) {
      for (const member of stack.splice(stack.lastIndexOf(progress))) {
        member.module.status = member.asyncOrder ? 'evaluating-async' : 'evaluated';
        member.cycleRoot = progress;
      }
    }
    return progress;
  }

  #depend(progress: Progress, dependency: Progress, sync: boolean): void {
    const awaited = dependency.cycleRoot ?? dependency;
    if (awaited.failure) throw awaited.failure.error;
    if (!dependency.cycleRoot && dependency.stack === progress.stack) {
      progress.ancestorIndex = Math.min(progress.ancestorIndex, dependency.ancestorIndex);
    }
    if (sync || !awaited.asyncOrder) return;
    progress.pendingDependencies++;
    awaited.asyncParents.push(progress);
  }

  #execute(progress: Progress): void {
    const { module } = progress;
    // Only now are the exports of the foreign modules known.
    checkImports(module);
    const result = module.started?.run();
    if (!module.compiled.hasTopLevelAwait) return;
    (result as Promise<unknown>).then(
      () => this.#afterWalk(() => this.#fulfil(progress)),
      (error) => this.#afterWalk(() => reject(progress, error)),
    );
  }

  #afterWalk(action: () => void): void {
    if (this.#walk) this.#walk.then(() => this.#afterWalk(action));
    else action();
  }

  #fulfil(progress: Progress): void {
    if (progress.failure) return;
    finish(progress);
    const available = gatherAvailableAncestors(progress, []);
    for (const next of available.sort((first, second) => Number(first.asyncOrder) - Number(second.asyncOrder))) {
      if (next.failure) continue;
      try {
        this.#execute(next);
        if (!next.module.compiled.hasTopLevelAwait) finish(next);
      } catch (error) {
        reject(next, error);
      }
    }
  }
}
