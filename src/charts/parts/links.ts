import { SpecError } from '../../base/errors.js';
import { keyAt, keysOf, quoteCell } from '../../tables/columns.js';
import type { Column, NumberColumn, Table } from '../../tables/types.js';
import type { PanelInput, Rows } from '../chart-type.js';
import type { Pen } from '../scene.js';
import { optionalColumn, subsetsOf } from './counts.js';
import { completeRows, refuseNegatives, refuseRepeats, within } from './row-checks.js';

/** One row of a table of links. Its ends are indexes into `Graph.nodes`. */
export interface Link {
  from: number;
  to: number;
  value: number;
  /** Its value of `color`. */
  series?: string;
}

export interface Graph {
  rows: Rows;
  nodes: { key: string; column: Column }[];
  links: Link[];
  color?: Column;
}

function nodesOf(table: Table, ends: readonly Column[]): Graph['nodes'] {
  const nodes = new Map<string, Column>();
  for (const column of ends) {
    for (const key of keysOf(within(table, column))) {
      if (!nodes.has(key) || column.levels.has(key)) nodes.set(key, column);
    }
  }
  return [...nodes].map(([key, column]) => ({ key, column }));
}

/** Reads `from` and `to` as a graph. `mark` is what the chart calls a link, and `apart` what tells two of them apart. */
export function readGraph(
  input: PanelInput,
  value: NumberColumn | undefined,
  mark: string,
  apart?: 'color',
): Graph {
  const [from, to] = [input.column('from'), input.column('to')];
  const color = input.spec.color ? input.column('color') : undefined;
  const rows = completeRows(input, { from, to, ...(value && { value }) }, [from, to]);
  const { table } = rows;
  refuseRepeats(input, table, color && apart ? [from, to, color] : [from, to], 'to', mark);
  if (value) refuseNegatives(table, value, [from, to], 'value', `a ${mark}`);

  const nodes = nodesOf(table, [from, to]);
  const indexes = new Map(nodes.map(({ key }, index) => [key, index]));
  const links = Array.from({ length: table.rowCount }, (_, row) => ({
    from: indexes.get(keyAt(within(table, from), row)!)!,
    to: indexes.get(keyAt(within(table, to), row)!)!,
    value: value ? within(table, value).values[row]! : 1,
    series: color && keyAt(within(table, color), row)!,
  }));
  const loop = links.find((link) => link.from === link.to);
  if (loop) {
    throw new SpecError(
      `A ${mark} leads from ${quoteCell(nodes[loop.from]!.key)} to itself, which cannot be drawn. Give its two ends different names, or leave it out with \`where\`.`,
      ['to'],
    );
  }
  return { rows, nodes, links, color };
}

/** Counts the rows that go from each value of `from` to each of `to`. A value in both is two nodes, before and after. */
export function countGraph(input: PanelInput): Graph {
  const [from, to] = [input.column('from'), input.column('to')];
  const color = optionalColumn(input, 'color');
  const rows = input.rows([from, to], [from, to]);
  const [sources, targets] = [from, to].map((column) => nodesOf(rows.table, [column])) as [
    Graph['nodes'],
    Graph['nodes'],
  ];
  const [left, right] = [sources, targets].map(
    (nodes) => new Map(nodes.map(({ key }, index) => [key, index])),
  );
  const links = subsetsOf(rows.table, [from, to, color]).map(({ keys, rows: own }) => ({
    from: left!.get(keys[0]!)!,
    to: sources.length + right!.get(keys[1]!)!,
    value: own.length,
    series: color && keys[2],
  }));
  return { rows, nodes: [...sources, ...targets], links, color };
}

export function nodeNames({ nodes }: Graph, pen: Pen): string[] {
  return nodes.map(({ key, column }) => pen.name(column, key));
}

/** The values of `color` in their order, or the one series of a graph that has none. */
export function seriesKeys({ rows, color }: Graph): (string | undefined)[] {
  return color ? keysOf(within(rows.table, color)) : [undefined];
}
