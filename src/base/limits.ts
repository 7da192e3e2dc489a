import { FiglintError } from './errors.js';
import { suggest } from './words.js';

/** Each limit's default and what it counts. Only a flag or the environment can change one, never a document. */
export const limitTable = {
  'text-bytes': { value: 5_000_000, counts: 'bytes in a manuscript with its includes, or in a claim map' },
  'table-bytes': { value: 500_000_000, counts: 'bytes in a table, packed or unpacked' },
  'table-rows': { value: 20_000_000, counts: 'rows in a table' },
  nesting: { value: 64, counts: 'levels of nested divs, lists, quotes or brackets' },
  includes: { value: 16, counts: 'levels of includes within includes' },
  'yaml-aliases': { value: 1000, counts: 'expansions of YAML aliases in one block' },
  figures: { value: 1000, counts: 'figure directives in a paper' },
  panels: { value: 64, counts: 'panels and facets in a figure' },
  pixels: { value: 150_000_000, counts: 'pixels in one raster image' },
} as const;

export type LimitName = keyof typeof limitTable;
export type Limits = Record<LimitName, number>;

/** The defaults, changed by settings such as `figures=2000`. */
export function parseLimits(settings: readonly string[] = []): Limits {
  const names = Object.keys(limitTable) as LimitName[];
  const limits = Object.fromEntries(names.map((name) => [name, limitTable[name].value])) as Limits;
  for (const setting of settings.flatMap((list) => list.split(',')).filter((item) => item.trim())) {
    const [name = '', value = ''] = setting.split('=').map((part) => part.trim());
    if (!Object.hasOwn(limits, name)) {
      throw new FiglintError(`There is no limit called \`${name}\`.${suggest(name, names)}`);
    }
    if (!(Number(value) >= 1)) {
      throw new FiglintError(`The limit \`${name}\` needs a positive number, as in \`${name}=5000\`.`);
    }
    limits[name as LimitName] = Number(value);
  }
  return limits;
}

/** The limits of a run: the defaults, then `FIGLINT_LIMITS`, then the flags. */
export function limitsInForce(env: NodeJS.ProcessEnv, flags: readonly string[] = []): Limits {
  return parseLimits([env.FIGLINT_LIMITS ?? '', ...flags]);
}

export class LimitError extends FiglintError {
  constructor(subject: string, name: LimitName, limits: Limits) {
    super(
      `${subject} is past the limit \`${name}\`: ${limits[name].toLocaleString('en-US')} ${limitTable[name].counts}. ` +
        `To allow more, pass \`--limit ${name}=N\` or set FIGLINT_LIMITS.`,
    );
  }
}

/** Refuses an `amount` past a limit. `subject` opens the message, as in "big.csv". */
export function enforce(limits: Limits, name: LimitName, amount: number, subject: string): void {
  if (amount > limits[name]) throw new LimitError(subject, name, limits);
}
