import * as z from 'zod';

export const estimates = [
  'mean',
  'median',
  'quantile',
  'proportion',
  'count',
  'sum',
  'min',
  'max',
  'sd',
  'difference',
  'ratio',
  'percent-change',
  'slope',
  'correlation',
  'rmse',
  'mape',
  'reported',
] as const;

export const cellSchema = z.union([z.string(), z.number(), z.boolean()]);

const bound = z.union([z.number(), z.string()]);

export const whereSchema = z.record(
  z.string(),
  z.union([
    cellSchema,
    z.array(cellSchema),
    z.strictObject({ min: bound.optional(), max: bound.optional() }),
  ]),
);

export const checkSchema = z.strictObject({
  name: z.string().optional(),
  estimate: z.enum(estimates),
  data: z.string().optional(),
  of: z.string().optional(),
  q: z.number().optional(),
  is: cellSchema.optional(),
  by: z.string().optional(),
  groups: z.tuple([cellSchema, cellSchema]).optional(),
  paired: z.string().optional(),
  against: z.string().optional(),
  within: z.string().optional(),
  per: z.string().optional(),
  where: whereSchema.optional(),
  level: z.number().optional(),
  interval: z.union([z.literal('none'), z.tuple([z.string(), z.string()])]).optional(),
  'interval-name': z.string().optional(),
  n: z.string().optional(),
  digits: z.number().optional(),
  expect: z.string().optional(),
});

export type Where = z.infer<typeof whereSchema>;
export type CheckSpec = z.infer<typeof checkSchema>;
