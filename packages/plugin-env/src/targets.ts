// Decides which key a variable sets, if any.
import { shapeOf } from '@proloader/common/schema/read';
import { isPlainObject } from '@proloader/common/values';
import type { Environment } from './environment.ts';
import { findKey, isArray, matchesOf, refusePartOfArray, type Scope, treatmentOf } from './keys/find-key.ts';
import { currentPath, Known } from './keys/known.ts';
import { spell } from './keys/match.ts';
import { keyBelow, nearestKey } from './keys/near-miss.ts';
import { reportUnused } from './unused.ts';
import { hasPrefix, type Variable } from './variable.ts';

export interface Target {
  variable: Variable;
  /** As the variable spells it, which may be an old key. */
  path: string[];
  /** True where the option `names` gave the key. */
  isListed?: boolean;
  /** True where the value is the path of a file that holds the real one. */
  namesFile?: boolean;
  /** True where neither the schema nor a lower layer knows the key. */
  isGuessed?: boolean;
  /** Set for a near miss, which the schema is left to refuse beside its other issues. */
  suggestion?: string | undefined;
}

const FILE_SUFFIX = /(?<=[^_])_FILE$/;

export class Targets implements Scope {
  readonly prefix: string;
  readonly root: Known;
  readonly renamed: Scope['renamed'];
  readonly #environment: Environment;
  /** Where the config is an array, the keys of its items. */
  readonly #items: Known | undefined;

  constructor(environment: Environment, lower: unknown) {
    const { schema, renamedKeys } = environment.host;
    const shape = schema && shapeOf(schema);
    this.#environment = environment;
    this.prefix = environment.prefix;
    this.renamed = renamedKeys;
    this.root = Known.root(shape, lower, renamedKeys);
    if (Array.isArray(lower) || isArray(this.root)) {
      const members = [lower].flat().filter(isPlainObject).flatMap(Object.entries);
      this.#items = new Known(shape?.at(0), Object.fromEntries(members));
    }
  }

  /** Undefined where the variable sets nothing. */
  find(variable: Variable): Target | undefined {
    const target = this.#fileTarget(variable) ?? this.#spelt(variable, variable.name);
    if (!target) return undefined;
    if (this.#items) {
      const isMeant =
        /^\d+(?![a-z\d])/.test(String(target.path[0])) ||
        [this.root, this.#items].some((known) => nearestKey(target.path, known));
      return isMeant ? refusePartOfArray(variable, 'the config') : this.#unused(target, 'the config is an array');
    }
    const treatment = target.isListed ? 'kept' : treatmentOf(target.path, this.root);
    return treatment === 'kept' ? target : this.withoutPlace(target, treatment);
  }

  /** For a key that the schema has no place for. Only a near miss that the schema will refuse is kept. */
  withoutPlace(target: Target, treatment: 'refused' | 'dropped'): Target | undefined {
    const near = nearestKey(target.path, this.root);
    const meant = near ?? keyBelow(target.path, this.root);
    const spelling = meant && spell(currentPath(meant, this.renamed), this.root);
    const suggestion = spelling && this.prefix + spelling + (target.namesFile ? '_FILE' : '');
    if (near && treatment === 'refused') return { ...target, namesFile: false, suggestion };
    return this.#unused(target, 'it matches no setting', suggestion);
  }

  #unused({ variable }: Target, reason: string, suggestion?: string): undefined {
    return reportUnused(this.#environment.host, variable, reason, suggestion);
  }

  #spelt(variable: Variable, name: string): Target | undefined {
    const listed = this.#environment.pathOf(name);
    if (listed !== undefined) return listed ? { variable, path: listed, isListed: true } : undefined;
    const match = hasPrefix(name, this.prefix) ? findKey(variable, name, this) : undefined;
    return match && { variable, path: match.path, isGuessed: match.guessed > 0 };
  }

  /** DONUT_TOKEN_FILE sets `token`, unless `tokenFile` is a key. */
  #fileTarget(variable: Variable): Target | undefined {
    const { name, filePath } = variable;
    if (!this.#environment.options.fromFiles || filePath || !FILE_SUFFIX.test(name)) return undefined;
    const isKey = hasPrefix(name, this.prefix) && matchesOf(name, this).some(({ guessed }) => guessed === 0);
    if (isKey || this.#environment.pathOf(name)) return undefined;
    const target = this.#spelt(variable, name.replace(FILE_SUFFIX, ''));
    const isMeant = target && (treatmentOf(target.path, this.root) === 'kept' || nearestKey(target.path, this.root));
    return isMeant ? { ...target, namesFile: true } : undefined;
  }
}
