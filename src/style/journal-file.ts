import * as z from 'zod';
import { SpecError } from '../base/errors.js';
import type { Limits } from '../base/limits.js';
import type { Source } from '../base/source.js';
import { listOf, suggest } from '../base/words.js';
import { isRecord, readYaml } from '../base/yaml.js';
import { formats } from './types.js';
import { parseLength } from './units.js';

/** The limits that a file may call confirmed, by their keys there and their names in a `Journal`. */
export const limitNames = {
  widths: 'widths',
  'max-height': 'maxHeight',
  font: 'font',
  text: 'text',
  'min-line': 'minLine',
  dpi: 'dpi',
  formats: 'formats',
  panels: 'panels',
} as const;

export type LimitKey = keyof typeof limitNames;

/** What a journal's file may say. A preset says all that has no default. */
export interface JournalFile {
  extends?: string;
  title?: string;
  source?: string;
  widths?: { single?: number; 'one-half'?: number; double?: number };
  'min-width'?: number;
  'max-height'?: number;
  font?: 'sans' | 'serif';
  text?: { label?: number; tick?: number; min?: number; max?: number };
  'min-line'?: number;
  dpi?: number;
  formats?: (typeof formats)[number][];
  panels?: { pattern?: string; bold?: boolean; size?: number };
  confirmed?: LimitKey[];
}

function between(low: number, high: number, what: string): z.ZodNumber {
  const error = `must be ${what} from ${low} to ${high}`;
  return z.number({ error }).min(low, { error }).max(high, { error });
}

function oneOf<const T extends string>(choices: readonly T[]): z.ZodType<T> {
  const quoted = choices.map((choice) => `\`${choice}\``);
  return z.enum(choices, { error: `must be ${listOf(quoted, 'or')}` });
}

function optionalKeys<T extends z.ZodRawShape>(shape: T): z.ZodType<Partial<z.infer<z.ZodObject<T>>>> {
  const known = Object.keys(shape);
  const error = (issue: z.core.$ZodRawIssue): string =>
    issue.code === 'unrecognized_keys'
      ? `has no key \`${issue.keys[0]}\`.${suggest(issue.keys[0]!, known)}`
      : `must hold keys such as \`${known[0]}\``;
  return z.strictObject(shape, { error }).partial() as z.ZodType<Partial<z.infer<z.ZodObject<T>>>>;
}

/** Built on demand, since only an author's own file needs it. */
function journalSchema(): z.ZodType<JournalFile> {
  const words = z.string({ error: 'must be text' });
  const points = between(2, 100, 'a size in points');
  const length = z.preprocess(
    (value) => (typeof value === 'string' ? (parseLength(value) ?? value) : value),
    between(20, 2000, 'a length in mm'),
  );
  const list = { error: 'must be a list in square brackets' };
  return optionalKeys({
    extends: words,
    title: words,
    source: words,
    widths: optionalKeys({ single: length, 'one-half': length, double: length }),
    'min-width': length,
    'max-height': length,
    font: oneOf(['sans', 'serif']),
    text: optionalKeys({ label: points, tick: points, min: points, max: points }),
    'min-line': between(0.05, 5, 'a width in points'),
    dpi: between(72, 2400, 'a number'),
    formats: z.array(oneOf(formats), list).min(1, { error: 'must name a format' }),
    panels: optionalKeys({
      pattern: oneOf(['a', 'A', '(a)', '(A)']),
      bold: z.boolean({ error: 'must be `true` or `false`' }),
      size: points,
    }),
    confirmed: z.array(oneOf(Object.keys(limitNames) as LimitKey[]), list),
  });
}

/** Reads and checks an author's own journal. `name` is how messages call the file. */
export function readJournalFile(source: Source, name: string, limits: Limits): JournalFile {
  const fault = (line: number, message: string): SpecError =>
    new SpecError(`${name}, line ${line}: ${message.replace(/(?<![.?])$/, '.')}`, ['journal']);
  const block = readYaml(source, limits);
  if (block.errors[0]) throw fault(block.errors[0].place.line, block.errors[0].message);
  if (!isRecord(block.value)) throw fault(1, 'a journal is a set of keys, such as `extends: nature`');

  const result = journalSchema().safeParse(block.value);
  if (result.success) return result.data;
  const issue = result.error.issues[0]!;
  const path = issue.path as (string | number)[];
  const keys = path.filter((step) => typeof step === 'string');
  const stray = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
  const subject = keys.length > 0 ? `\`${keys.join('.')}\`` : 'a journal';
  throw fault(block.locate([...path, ...stray], 'key').line, `${subject} ${issue.message}`);
}
