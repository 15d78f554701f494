import type { Plugin } from '@proloader/core';

/** A text that has passed the plugin's checks of syntax, for a program that must also know where things are written. */
export interface YamlDocument {
  /** The events of js-yaml, with offsets into the text. */
  events: object[];
  /** A bracket closes level with its key, which strict parsers refuse. */
  isLax: boolean;
  /** The data, or `undefined` for a text with no content. `blank` gives the value of a key with nothing after it. */
  read(blank?: () => unknown): unknown;
  /** The name that the scalar at this index of `events` has as a key. A merge key has none. */
  keyAt(index: number): string | undefined;
}

export interface YamlPlugin extends Plugin {
  /**
   * The first half of `parse`, on which `@proloader/edit` builds. `tags` are more tag definitions for js-yaml.
   * It is always there, and optional only so that an array that starts with this plugin can take others.
   */
  parseDocument?(text: string, tags?: readonly object[]): YamlDocument;
}
