import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { FiglintError, type KeyPath } from '../base/errors.js';
import type { Place } from '../base/problem.js';
import type { Source } from '../base/source.js';
import { listOf, suggest } from '../base/words.js';
import { isRecord, type YamlBlock } from '../base/yaml.js';

type Key = string | number;

/** One map or list in a schema file. Each reader refuses a value of the wrong kind, at its line. */
export class SchemaKeys {
  constructor(
    private readonly source: Source,
    private readonly block: YamlBlock,
    private readonly keys: KeyPath = [],
    private readonly value: unknown = block.value,
  ) {
    const [error] = block.errors;
    if (error) throw this.errorAt(error.place, error.message);
  }

  /** How many entries it has, unless it is a single value. */
  get size(): number | undefined {
    return typeof this.value === 'object' && this.value ? Object.keys(this.value).length : undefined;
  }

  has(key: Key): boolean {
    return this.get(key) !== null;
  }

  child(key: Key): SchemaKeys {
    return new SchemaKeys(this.source, this.block, [...this.keys, key], this.get(key));
  }

  children(): [Key, SchemaKeys][] {
    const keys = Array.isArray(this.value) ? [...this.value.keys()] : Object.keys(this.value ?? {});
    return keys.map((key) => [key, this.child(key)]);
  }

  locate(keys: KeyPath, part?: 'key'): Place {
    return this.block.locate([...this.keys, ...keys], part);
  }

  /** A single value as it was typed, since YAML turns `007` into 7. */
  text(key: Key): string | undefined {
    const value = this.get(key);
    if (value === null) return undefined;
    if (typeof value === 'object') this.refuse(key, 'one value. If it is text, put it in quotes');
    const { start, end } = this.locate([key]);
    const typed = this.source.text.slice(start, end);
    const text = typeof value === 'number' && Number(typed) === value ? typed : String(value);
    return (text === '\t' ? 'tab' : text).trim().normalize();
  }

  list(key: string): string[] | undefined {
    if (!this.has(key)) return undefined;
    if (isRecord(this.get(key))) this.refuse(key, 'a list, such as `[a, b]`');
    if (!Array.isArray(this.get(key))) return [this.text(key)!];
    const list = this.child(key);
    return list.children().flatMap(([index]) => list.text(index) ?? []);
  }

  /** A map's entries, in the order that they were written. A list names each value after itself. */
  pairs(key: string): [string, string][] {
    if (!isRecord(this.get(key))) return (this.list(key) ?? []).map((value) => [value, value]);
    const map = this.child(key);
    return map
      .children()
      .map(([name]) => ({ name: String(name), start: map.locate([name], 'key').start ?? 0 }))
      .sort((a, b) => a.start - b.start)
      .map(({ name }) => [name.trim().normalize(), map.text(name) ?? name]);
  }

  choice<Value>(key: string, choices: Record<string, Value>): Value | undefined {
    const text = this.text(key)?.toLowerCase();
    if (text === undefined) return undefined;
    const names = Object.keys(choices).map((name) => `\`${name}\``);
    return Object.hasOwn(choices, text) ? choices[text] : this.refuse(key, listOf(names, 'or'));
  }

  flag(key: string): boolean | undefined {
    return this.choice(key, { true: true, false: false, yes: true, no: false });
  }

  count(key: string): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    return /^[1-9]\d*$/.test(text) ? Number(text) : this.refuse(key, 'the number of a row, counted from 1');
  }

  /** Other tools keep keys of their own here, so only what looks like a slip is refused, unless `all`. */
  refuseSlips(names: string, all = false): void {
    if (this.value !== null && this.value !== undefined && !isRecord(this.value)) {
      this.fail([], 'This must hold keys with values, such as `name: mass` or `decimal: comma`.');
    }
    const known = names.split(' ');
    for (const key of Object.keys(this.value ?? {}).filter((name) => !known.includes(name))) {
      const meant = known.find(
        (name) => distance(name, key.toLowerCase()) <= (name.length > 4 ? 2 : 1) || sameLetters(name, key),
      );
      const matters =
        meant !== undefined && !this.has(meant) && !/^(description|note|paper|claim_id|type)$/.test(meant);
      if (!all && !matters) continue;
      throw this.errorAt(
        this.locate([key], 'key'),
        `There is no key \`${key}\` here.${suggest(key, meant ? [meant] : known)}`,
      );
    }
  }

  refuse(key: Key, expected: string): never {
    return this.fail([key], `${typeof key === 'string' ? `\`${key}\`` : 'This item'} must be ${expected}.`);
  }

  fail(keys: KeyPath, message: string): never {
    throw this.errorAt(this.locate(keys), message);
  }

  private errorAt(place: Place, message: string): FiglintError {
    return new FiglintError(`${path.basename(this.source.path)} is not a valid schema. ${message}`, {
      place,
    });
  }

  private get(key: Key): unknown {
    return this.size === undefined ? null : ((this.value as Record<Key, unknown>)[key] ?? null);
  }
}

function sameLetters(a: string, b: string): boolean {
  return [...a].sort().join('') === [...b].sort().join('');
}
