import * as z from 'zod';
import { FiglintError } from '../../base/errors.js';

/** The version of the request and the reply. An extension is a copy, and can fall behind the program. */
export const protocol = 1;

/** A div that the filter takes for a directive. */
const seenSchema = z.object({
  /** The class that Pandoc makes of `figure<claim=C2>`. */
  word: z.string().optional(),
  id: z.string(),
  attributes: z.array(z.tuple([z.string(), z.string()])),
  spec: z.string().optional(),
  caption: z.string().optional(),
});

const requestSchema = z.object({
  /** `numbers` follows an earlier request, which has printed the findings. */
  task: z.enum(['build', 'lint', 'numbers']),
  host: z.enum(['quarto', 'pandoc']),
  inputs: z.array(z.string()),
  /** The document itself, where it came from standard input. */
  text: z.string().optional(),
  output: z.string().optional(),
  /** Quarto's project folder. */
  project: z.string().optional(),
  wholeBook: z.boolean().optional(),
  format: z.enum(['svg', 'pdf', 'png']).default('svg'),
  directives: z.array(seenSchema).default([]),
  /** The words of each shortcode, such as `C1 value`. */
  numbers: z.array(z.string()),
  strict: z.string().optional(),
  journal: z.string().optional(),
  theme: z.string().optional(),
});

export type Request = z.infer<typeof requestSchema>;
export type SeenDirective = z.infer<typeof seenSchema>;

function jsonOf(text: string): { protocol?: unknown } | null {
  try {
    return JSON.parse(text) as { protocol?: unknown } | null;
  } catch {
    return null;
  }
}

export function readRequest(text: string): Request {
  const json = jsonOf(text);
  if (json?.protocol === undefined) {
    throw new FiglintError(
      '`figlint pandoc` is for the Lua filter to call. Run `quarto render`, or `pandoc --lua-filter filters/figlint.lua`.',
    );
  }
  const { data } = requestSchema.safeParse(json);
  if (data && json.protocol === protocol) return data;
  throw new FiglintError(
    'The figlint extension and the figlint program are of different versions. Update the older one: ' +
      '`quarto add` for the extension, `npm install` for the program.',
  );
}
