import type { LoadOptions } from '../types/options.ts';
import type { Boundary } from './boundary.ts';
import type { Listing, MatchSettings } from './match.ts';

export interface SearchSettings
  extends MatchSettings,
    Boundary,
    Pick<LoadOptions, 'global' | 'extraFiles' | 'previewEdit'> {
  namespace: string;
  baseDirectory: string;
  filePath: string | undefined;
  /** File names without an extension. */
  stems: readonly string[];
  /** With their dots, in the order of search. */
  extensions: readonly string[];
  /** The base names in `extraFiles`, as they are written. */
  extraNames: readonly string[];
}

export interface Found {
  filePath: string;
  /** The directory whose search gave the file. Absent for the user's config, and for a file that was named outright. */
  listing?: Listing;
  /** Lists every config of the same directory, this one too. */
  rivals?(): Iterable<string>;
}
