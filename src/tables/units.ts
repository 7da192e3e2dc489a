import { capitalise } from '../base/words.js';

function pairsOf(list: string): Map<string, string> {
  return new Map(list.split(/\s+/).map((pair) => pair.split(':') as [string, string]));
}

const prefixes = pairsOf('pico:p nano:n micro:µ milli:m centi:c deci:d hecto:h kilo:k mega:M giga:G tera:T');

const symbols = pairsOf(`meter:m metre:m gram:g second:s liter:L litre:L mole:mol molar:M newton:N pascal:Pa
  hertz:Hz joule:J watt:W volt:V ampere:A ohm:Ω kelvin:K tesla:T byte:B radian:rad strain:ε bel:B bar:bar
  degree:° deg:° percent:% pct:% celsius:°C degc:°C degree_celsius:°C degrees_celsius:°C fahrenheit:°F degf:°F`);

const noUnit = /^(dimensionless|unitless|label|auto|ratio|index|category|fraction|none|n\/?a|1|-|)$/i;

/** The symbol of one spelled-out word, which may carry a prefix, a plural or a power. */
function symbolOf(word: string): string {
  const [, stem = word, power] = /^(.*?[a-z])(?:\^|\*\*)?([23])$/.exec(word) ?? [];
  if (power && /^[kcmµ]?m$|^s$/.test(symbolOf(stem))) return symbolOf(stem) + (power === '2' ? '²' : '³');
  const name = word.toLowerCase();
  for (const [prefix, letter] of [['', ''] as const, ...prefixes]) {
    if (!name.startsWith(prefix)) continue;
    const rest = name.slice(prefix.length);
    const symbol = symbols.get(rest) ?? symbols.get(rest.replace(/s$/, ''));
    if (symbol) return letter + symbol;
  }
  return word;
}

/** A unit as it is printed: `kN/m²` for `kilonewton_per_m2`, and nothing for `dimensionless`. */
export function printedUnit(written: string): string | undefined {
  const unit = written.trim();
  if (noUnit.test(unit)) return undefined;
  const productOf = (term: string): string =>
    symbols.get(term.toLowerCase()) ?? term.split('_').map(symbolOf).join(' ');
  const terms = unit.replace(/ ?\*\* ?/g, '^').split(/_per_| per | ?\/ ?/);
  return terms.map(productOf).join('/');
}

const bracketedUnit =
  /^(?:[%‰°$€£]|°[CF]|[pnµμumcdhkMG]?(?:m|g|s|[lL]|mol|M|N|Pa|Hz|J|Wh?|V|A|K|B|eV)[23²³]?|h|min|ha|pp[mb]|mmHg|USD|EUR|(?:hour|day|week|month|year)s?|yr)$/;

/** `text`, if it is surely a unit. In a header, `N` is more often a count than newtons. */
export function unitInHeader(text: string): string | undefined {
  return text.split('/').every((term) => bracketedUnit.test(term.trim()) && term !== 'N') ? text : undefined;
}

/** Endings of a name that can only be a unit. */
const endings = pairsOf(
  'mm:mm cm:cm km:km nm:nm um:µm kg:kg mg:mg ug:µg ml:mL hz:Hz khz:kHz kpa:kPa mpa:MPa kn:kN pct:% ppm:ppm',
);

/** Endings that are a unit only after the right quantity: `mass_g` is in grams, and `group_g` is not. */
const shortEndings = new Map([
  ['g', /mass|weight/i],
  ['m', /length|height|depth|width|distance|elevation|altitude/i],
  ['s', /time|duration|latency/i],
  ['ms', /time|duration|latency/i],
]);

function unitInName(words: string[]): string | undefined {
  const [before = '', last = ''] = words.slice(-2).map((word) => word.toLowerCase());
  // In `dose_mg_kg` and `cost_per_kg`, the last word is only part of the unit.
  if (words.length < 2 || words.includes('per') || endings.has(before) || before.length < 2) return undefined;
  return endings.get(last) ?? (shortEndings.get(last)?.test(before) ? last : undefined);
}

/** An amount and then a volume, as in `glucose_mg_dl`, can only be a concentration. */
function concentrationIn(name: string): { stem: string; unit: string } | undefined {
  const [, stem, amount, volume] =
    /^(.+?)_([munp]?(?:g|mol))_(?:per_)?([dm]?)l$/.exec(name.replace(/L$/, 'l')) ?? [];
  return stem ? { stem, unit: `${amount!.replace('u', 'µ')}/${volume}L` } : undefined;
}

/** The label and unit that a column's name gives, as in `body_mass_g` or `Body mass (g)`. */
export function describeName(name: string): { label: string; unit?: string } {
  const concentration = concentrationIn(name);
  if (concentration) return describeName(`${concentration.stem} (${concentration.unit})`);
  const [, stem, bracketed] = /^(.*\S)\s*[([]([^()[\]]{1,20})[)\]]$/.exec(name) ?? [];
  const hasUnit = bracketed !== undefined && unitInHeader(bracketed) !== undefined;
  const words = (hasUnit ? stem! : name).split('_').filter(Boolean);
  const unit = hasUnit ? bracketed : unitInName(words);
  const text = (unit && !hasUnit ? words.slice(0, -1) : words).join(' ') || name;
  // `pH`, `x` and `mRNA` keep their case.
  return { label: /^\p{Ll}{3,}(?!\p{Lu})/u.test(text) ? capitalise(text) : text, unit };
}
