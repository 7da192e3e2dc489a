import { FiglintError } from '../base/errors.js';
import { escapeMarkdown } from '../base/markdown.js';
import { capitalise, inSentence } from '../base/words.js';
import type { CheckSpec } from '../claims/check-spec.js';
import { groupRows, labelOf } from '../tables/columns.js';
import type { Column, Table } from '../tables/types.js';

/** A check that the columns allow, and a statement that only reports its result: the author says what it shows. */
export interface DraftedCheck {
  check: CheckSpec;
  statement: string;
  /** An `expect` to show the form. */
  example: string;
}

const namesRows = /^(|unnamed.*|rownames|.*\b(id|no|nr|index|row|rep|replicate|run|seed|subject))$/i;
const namesControl =
  /^(control|ctrl|placebo|baseline|sham|untreated|reference|wt|wild.?type|before|none|no|false)$/i;

const words = (column: Column): string => escapeMarkdown(inSentence(column.label));
const isIdentifier = ({ name }: Column): boolean => namesRows.test(name.replace(/[_.]/g, ' '));

/** The values of a column that parts the rows into a few groups, each with more than one row. */
function groupsOf(column: Column): string[] {
  const groups = [...groupRows(column)];
  const few = groups.length >= 2 && groups.length <= (column.kind === 'text' ? 12 : 2);
  return few && !isIdentifier(column) ? groups.flatMap(([key, rows]) => (rows.length > 1 ? key : [])) : [];
}

function comparison(of: Column, by: Column, keys: string[]): DraftedCheck {
  const against = keys.find((key) => namesControl.test(key)) ?? keys[0]!;
  const groups: [string, string] = [keys.find((key) => key !== against)!, against];
  const [a, b] = groups.map((key) =>
    escapeMarkdown(by.kind === 'text' ? labelOf(by, key) : `${by.label} ${key}`),
  );
  return {
    check: { estimate: 'difference', of: of.name, by: by.name, groups },
    statement: `${capitalise(words(of))} differs by {{value}} between ${a} and ${b}`,
    example: 'above 0',
  };
}

/** The outcome is taken to be the last measured column, as most tables put it after the conditions. */
export function draftCheck(table: Table): DraftedCheck {
  const columns = [...table.columns.values()];
  const groupings = columns
    .map((column) => ({ column, keys: groupsOf(column) }))
    .filter(({ column, keys }) => keys.length >= 2 && column.kind !== 'date');
  const numbers = columns.filter(
    (column) =>
      column.kind === 'number' && !isIdentifier(column) && !groupings.some((each) => each.column === column),
  );
  const of = numbers.findLast(({ name }) => !/^(year|month|day|time)$/i.test(name)) ?? numbers.at(-1);
  const [grouping] = groupings;
  const against = numbers.find((column) => column !== of);

  if (of && grouping) return comparison(of, grouping.column, grouping.keys);
  if (of && against) {
    return {
      check: { estimate: 'slope', of: of.name, against: against.name },
      statement: `${capitalise(words(of))} changes with ${words(against)}, by {{value}}`,
      example: 'above 0',
    };
  }
  if (of) {
    return {
      check: { estimate: 'mean', of: of.name },
      statement: `Mean ${words(of)} is {{value}}`,
      example: 'above 0',
    };
  }
  const last = groupings.at(-1);
  if (!last) {
    const stray = columns
      .map((column) => column.kind === 'text' && (column.stray ?? column.doubt))
      .find(Boolean);
    const advice = stray || '`figlint inspect` shows how it was read.';
    throw new FiglintError(
      `${table.name} has no column of numbers or of groups to draft a check from. ${advice}`,
    );
  }
  const is = last.keys.find((key) => !namesControl.test(key)) ?? last.keys[0]!;
  return {
    check: { estimate: 'proportion', of: last.column.name, is },
    statement: `${capitalise(words(last.column))} is ${escapeMarkdown(labelOf(last.column, is))} in {{value}} of cases`,
    example: 'above 0.5',
  };
}
