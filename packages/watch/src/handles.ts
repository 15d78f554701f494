import { type FSWatcher, watch } from 'node:fs';

/** `name` is null where the system does not say what changed. */
export type OnEvent = (kind: 'rename' | 'change', name: string | null) => void;

/** The system's watchers, one for each path. None keeps the process alive. */
export class Handles {
  readonly #handles = new Map<string, { onEvent: OnEvent; handle: FSWatcher | undefined }>();
  readonly #onFailure: (path: string) => void;

  /** `onFailure` is called with each path that exists but cannot be watched. */
  constructor(onFailure: (path: string) => void) {
    this.#onFailure = onFailure;
  }

  add(path: string, onEvent: OnEvent): void {
    this.#handles.set(path, { onEvent, handle: this.#open(path, onEvent) });
  }

  /** A handle stays with the directory that it was opened on, even after another has taken its name. */
  reopen(): void {
    for (const [path, { onEvent, handle }] of this.#handles) {
      handle?.close();
      this.add(path, onEvent);
    }
  }

  close(): void {
    for (const { handle } of this.#handles.values()) handle?.close();
    this.#handles.clear();
  }

  #open(path: string, onEvent: OnEvent): FSWatcher | undefined {
    try {
      const handle = watch(path, { persistent: false }, onEvent);
      // Windows reports the removal of a watched directory as an error.
      handle.on('error', () => onEvent('rename', null));
      return handle;
    } catch (error) {
      // The parent of a path that has just gone reports that.
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'ENOENT' && code !== 'ENOTDIR') this.#onFailure(path);
      return undefined;
    }
  }
}
