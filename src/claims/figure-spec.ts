import * as z from 'zod';
import { cellSchema, whereSchema } from './check-spec.js';

const baselineSchema = z.strictObject({
  kind: z.enum(['theory', 'prior', 'null']),
  label: z.string().optional(),
  value: z.number().optional(),
  column: z.string().optional(),
  shade: z.boolean().optional(),
});

const panelSchema = z.strictObject({
  type: z.string().optional(),
  x: z.string().optional(),
  y: z.string().optional(),
  color: z.string().optional(),
  facet: z.string().optional(),
  where: whereSchema.optional(),
  data: z.string().optional(),
  error: z.union([z.string(), z.tuple([z.string(), z.string()])]).optional(),
  highlight: cellSchema.optional(),
  baselines: z.array(baselineSchema).optional(),
  image: z.string().optional(),
  plotly: z.union([z.string(), z.record(z.string(), z.unknown())]).optional(),
  spec: z.string().optional(),
  alt: z.string().optional(),
});

export const figureSchema = panelSchema.extend({
  width: z.string().optional(),
  height: z.string().optional(),
  aspect: z.union([z.number(), z.string()]).optional(),
  panels: z.array(panelSchema).optional(),
  columns: z.number().optional(),
});

export type PanelSpec = z.infer<typeof panelSchema>;
export type FigureSpec = z.infer<typeof figureSchema>;
