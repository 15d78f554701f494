// Decides which key a variable sets, if any.
import { formatKeyPath } from '@proloader/common/key-paths';
import { Known } from '@proloader/common/keys/known';
import { type Match, nearestKey } from '@proloader/common/keys/match';
import { KeyTable } from '@proloader/common/keys/table';
import { MAX_DEPTH } from '@proloader/common/limits';
import { lettersOf } from '@proloader/common/spelling';
import { isPlainObject } from '@proloader/common/values';
import type { Environment } from './environment.ts';
import { describeVariable, hasPrefix, refuse, type Variable, warn } from './variable.ts';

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

function refusePartOfArray(variable: Variable, array: string): never {
  const fix = 'Set the whole array, or remove the variable.';
  return refuse(variable, `${array} is an array, and a variable cannot set a part of one.\n${fix}`);
}

function refuseAmbiguity(variable: Variable, matches: Match[], prefix: string): never {
  const names = matches.map(({ path }) => prefix + path.map(lettersOf).join('__').toUpperCase());
  const fix =
    new Set(names).size === names.length ? `Write ${names.join(' or ')}.` : 'Set the key in a config file instead.';
  return refuse(variable, `it could set ${matches.map(({ path }) => formatKeyPath(path)).join(' or ')}.\n${fix}`);
}

export class Targets {
  readonly table: KeyTable;
  readonly #environment: Environment;
  /** Where the config is an array, the keys of its items. */
  readonly #items: Known | undefined;

  constructor(environment: Environment, lower: unknown) {
    this.#environment = environment;
    this.table = new KeyTable(environment.host, lower);
    const { root } = this.table;
    if (Array.isArray(lower) || root.isArray) {
      const members = [lower].flat().filter(isPlainObject).flatMap(Object.entries);
      this.#items = new Known(root.shape?.at(0), Object.fromEntries(members));
    }
  }

  /** Undefined where the variable sets nothing. */
  find(variable: Variable): Target | undefined {
    const target = this.#fileTarget(variable) ?? this.#spelt(variable, variable.name);
    if (!target) return undefined;
    if (this.#items) {
      const isMeant =
        /^\d+(?![a-z\d])/.test(String(target.path[0])) ||
        [this.table.root, this.#items].some((known) => nearestKey(target.path, known));
      return isMeant ? refusePartOfArray(variable, 'the config') : this.unused(variable, 'the config is an array');
    }
    const treatment = target.isListed ? 'kept' : this.table.treatmentOf(target.path);
    return treatment === 'kept' ? target : this.withoutPlace(target, treatment);
  }

  /** For a key that the schema has no place for. Only a near miss that the schema will refuse is kept. */
  withoutPlace(target: Target, treatment: 'refused' | 'dropped'): Target | undefined {
    const { parts, isTypo } = this.table.suggest(target.path);
    const suggestion = parts && this.#environment.prefix + parts.join('__') + (target.namesFile ? '_FILE' : '');
    if (isTypo && treatment === 'refused') return { ...target, namesFile: false, suggestion };
    return this.unused(target.variable, 'it matches no setting', suggestion);
  }

  /** Notes a variable that sets nothing. With a name that it is probably meant to have, that is worth a warning too. */
  unused(variable: Variable, reason: string, suggestion?: string): undefined {
    const { host } = this.#environment;
    const hint = suggestion ? ` Did you mean ${suggestion}?` : '';
    const message = `${describeVariable(variable)} sets nothing, because ${reason}.${hint}`;
    host.note({ message, variable: variable.name, filePath: variable.filePath });
    if (suggestion) warn(host, 'NEAR_MISS', variable, message);
  }

  /** Under an empty prefix, only a known key counts. */
  #matchesOf(variable: Variable, name: string): Match[] {
    const { prefix } = this.#environment;
    if (!hasPrefix(name, prefix)) return [];
    const rest = name.slice(prefix.length);
    if (rest.split(/[_-]+/).length > MAX_DEPTH)
      return prefix ? refuse(variable, `its name has over ${MAX_DEPTH} words.\nShorten it.`, 'LIMIT') : [];
    return this.table.match(rest.split('__')).filter(({ guessed }) => prefix || (guessed === 0 && !/^_|_$/.test(name)));
  }

  #spelt(variable: Variable, name: string): Target | undefined {
    const listed = this.#environment.pathOf(name);
    if (listed !== undefined) return listed ? { variable, path: listed, isListed: true } : undefined;
    const matches = this.#matchesOf(variable, name);
    const [array] = matches.map(({ path }) => this.table.arrayAround(path)).filter(Boolean);
    if (array) refusePartOfArray(variable, formatKeyPath(array));
    const placed = matches.filter(({ path }) => this.table.treatmentOf(path) === 'kept');
    if (placed.length > 1) refuseAmbiguity(variable, placed, this.#environment.prefix);
    const [match] = [...placed, ...matches];
    return match && { variable, path: match.path, isGuessed: match.guessed > 0 };
  }

  /** DONUT_TOKEN_FILE sets `token`, unless `tokenFile` is a key. */
  #fileTarget(variable: Variable): Target | undefined {
    const { name, filePath } = variable;
    if (!this.#environment.options.fromFiles || filePath || !FILE_SUFFIX.test(name)) return undefined;
    if (this.#environment.pathOf(name) || this.#matchesOf(variable, name).some(({ guessed }) => guessed === 0))
      return undefined;
    const target = this.#spelt(variable, name.replace(FILE_SUFFIX, ''));
    const isMeant =
      target && (this.table.treatmentOf(target.path) === 'kept' || this.table.suggest(target.path).isTypo);
    return isMeant ? { ...target, namesFile: true } : undefined;
  }
}
