import { bare, type Table } from '../markdown.js';
import type { Note } from '../plan.js';
import { contextIn, type Context } from './context.js';
import { addEntry } from './entries.js';
import { idsIn, isBlank, type Reading } from './reading.js';
import { statementOf } from './statement.js';

const idHeader = /^(?:#|no\.?|n°|id|claim[ _-]?(?:id|#|no\.?)|编号|序号|tier|level|type|role|类型|层级|)$/i;
const claimHeader =
  /^(?:[\w-]+ ){0,3}(?:(?:anti-?|non-?)?claims?|hypothes[ei]s)(?: (?:text|statement|wording|to \w+(?: out)?|not made))?(?:\s*[(（/].*)?$|^\p{Lo}{0,4}\s?(?:主张|论点|论断|声明|假设|命题|claims?)(?:内容)?(?:\s*[(（/].*)?$/iu;
/** A column that points from an experiment or a figure to claims that are stated elsewhere. */
const pointerHeader = /\b(?:linked|tested|target|related|supports?|which|for|of|per|on)\b|验证的|对应|关联/i;
const wordingHeader =
  /^(?:claim )?(?:statement|description|text|content|wording|assertion|summary|what\b.*\bclaim\w*|内容|描述|陈述|表述|说明)$/i;

/** Whether a cell holds nothing but the ids of claims, such as `C1` or `C1, C2`. */
function isOnlyIds(cell: string): boolean {
  const { id, text } = statementOf(cell);
  return (id !== undefined && text === '') || (idsIn(cell).length > 0 && !/\p{Ll}{2}|\p{Lo}/u.test(cell));
}

/** The column of statements and the column of ids, where the table is one of claims. */
function columnsOf(
  { header, rows }: Table,
  context: Context | undefined,
): { claim: number; id?: number } | undefined {
  const names = header.map(bare);
  const isClaims = (name = ''): boolean => claimHeader.test(name) && !pointerHeader.test(name);
  const holdsIds = (column: number): boolean => rows.some(({ cells }) => isOnlyIds(cells[column] ?? ''));
  const second = isClaims(names[1]) || wordingHeader.test(names[1] ?? '');
  const firstIsIds = idHeader.test(names[0]!) || (isClaims(names[0]) && second && holdsIds(0));
  if (!firstIsIds) return isClaims(names[0]) ? { claim: 0 } : undefined;
  const claim = names.findIndex(
    (name, column) =>
      column > 0 &&
      column < 3 &&
      (isClaims(name) || ((context || isClaims(names[0])) && wordingHeader.test(name))),
  );
  // A table of experiments names the claim that each one tests.
  const pointsOnly =
    claim > 0 && rows.every(({ cells }) => isOnlyIds(cells[claim] ?? '') || isBlank(cells[claim] ?? ''));
  if (claim > 0 && !pointsOnly) return { claim, id: 0 };
  return /^claim/i.test(names[0]!) && context === 'claims' ? { claim: 0 } : undefined;
}

/** Reads a table, if it is one of claims. */
export function readClaimTable(table: Table, context: Context | undefined, reading: Reading): boolean {
  const columns = columnsOf(table, context);
  if (!columns) return false;
  const heading = bare(table.header[columns.claim]!);
  const own = contextIn(heading);
  const numbered = table.rows.some(({ cells }) => /^[CH][\d-]/.test(statementOf(cells[0] ?? '').id ?? ''));
  // Elsewhere, a column of hypotheses lists possible causes or risks.
  if (!context && !numbered && !/claim|主张|论点/i.test(heading)) return false;

  for (const { cells, line } of table.rows) {
    const notes = table.header.flatMap((name, column): Note[] => {
      const cell = cells[column] ?? '';
      return column === columns.claim || column === columns.id || isBlank(cell)
        ? []
        : [[bare(name) || 'Note', cell]];
    });
    const [typed = '', idCell] = [
      cells[columns.claim],
      columns.id === undefined ? undefined : cells[columns.id],
    ];
    if (isBlank(typed) && isBlank(idCell ?? '')) continue;
    const entry = { typed, idCell, line, notes, context: own && own !== 'claims' ? own : context };
    const shared = isOnlyIds(typed) && idsIn(typed).length > 1 ? idsIn(typed) : [typed];
    for (const each of shared) addEntry({ ...entry, typed: each }, reading);
  }
  reading.used.add(table);
  return true;
}
