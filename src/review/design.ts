import * as z from 'zod';
import { chartTypes } from '../charts/registry.js';
import { figureSchema } from '../claims/figure-spec.js';
import type { Table } from '../tables/types.js';

/**
 * The keys that a model may set: those on how rows are shown. It has no say in which table or rows are drawn, and can
 * bring in no number, file or raw Plotly JSON.
 */
export const designSchema = figureSchema.pick({
  type: true,
  x: true,
  y: true,
  color: true,
  facet: true,
  highlight: true,
  labels: true,
  scale: true,
  points: true,
  stack: true,
  horizontal: true,
  sort: true,
  bins: true,
  width: true,
  aspect: true,
  columns: true,
});

export type Design = z.infer<typeof designSchema>;

export const proposalSchema = z.object({
  spec: designSchema.describe('Only the keys to set.'),
  reason: z.string().max(2000).describe('Why, in a sentence.'),
});

/** What a model is told of the chart types. */
export function typeGuide(): string {
  const usable = chartTypes.filter((type) => !type.tableless);
  const lines = usable.map(({ name, summary, keys }) => {
    const offered = Object.entries(keys).filter(([key]) => key in designSchema.shape);
    return `- ${name}: ${summary} ${offered.map(([key, meaning]) => `\`${key}\`: ${meaning}`).join(' ')}`;
  });
  return `The chart types, each with the keys that it takes beside \`labels\`, \`width\` and \`aspect\`:\n${lines.join('\n')}`;
}

/** What a model is told of a table: its columns, and none of its cells. */
export function columnsOf(table: Table): object[] {
  return table.columnNames.map((name) => {
    const { kind, label, unit } = table.columns.get(name) ?? {};
    return { name, kind, label, unit };
  });
}
