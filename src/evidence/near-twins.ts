import type { KeyPath } from '../base/errors.js';
import type { CheckSpec } from '../claims/check-spec.js';
import { findKey, keysOf } from '../tables/columns.js';
import type { Table } from '../tables/types.js';
import type { Doubt } from './estimators/estimator.js';

type Named = [column: string | undefined, values: unknown, path: KeyPath];

/** `Male` and `male`, or `drug A` and `drug_A`. Short codes such as the genotypes `Aa` and `AA` keep their case. */
const likeness = (key: string): string =>
  /\p{L}{4}/u.test(key) ? key.toLowerCase().replace(/(?<=\p{L})[\s_]+|(?<=\p{L})-(?=\p{L})/gu, '') : key;

/** Each value that a check selects, and that its column also spells another way. Those other rows are not selected. */
export function nearTwins(table: Table, check: CheckSpec): Doubt[] {
  const named: Named[] = [
    [check.by, check.groups, ['groups']],
    [check.of, check.is, ['is']],
    ...Object.entries(check.where ?? {}).map(([name, wanted]): Named => [name, wanted, ['where', name]]),
  ];
  return named.flatMap(([name = '', values, path]) => {
    const column = table.columns.get(name);
    const typed = [values].flat().filter((value) => typeof value === 'string');
    if (column?.kind !== 'text' || typed.length === 0) return [];
    const wanted = typed.map((value) => findKey(column, value, path));
    const others = keysOf(column).filter((key) => !wanted.includes(key) && !column.order?.includes(key));
    return wanted.flatMap((key) => {
      const twin = others.find((other) => likeness(other) === likeness(key));
      if (twin === undefined) return [];
      const message = `\`${name}\` in ${table.name} holds both \`${key}\` and \`${twin}\`, and this check takes them for different values. Spell them one way, or list both under \`allowed\` in the schema.`;
      return { path, message };
    });
  });
}
