import { changes, comparatives, graded, modifiers, type Direction } from './directions.js';
import { shared, stemOf, termsIn, termsOf } from './terms.js';
import { wordSet, type Token } from './tokens.js';

export const negations = wordSet(
  "not no never neither nor cannot isn't aren't wasn't weren't doesn't don't didn't can't",
);

export const isThan = (tokens: Token[], at: number): boolean =>
  (tokens[at]!.lower === 'than' &&
    !/^(?:number|symbol)$/.test(tokens[at + 1]?.kind ?? '') &&
    tokens[at - 1]?.lower !== 'rather') ||
  /^(?:compared|relative|versus|vs)$/.test(tokens[at]!.lower);

/** "More than 30%" is an amount, and "lower lip" is no comparison unless a "than" or a verb goes with it. */
export function comparativeAt(tokens: Token[], at: number): Direction | undefined {
  const direction = comparatives.get(tokens[at]!.lower);
  if (!direction || (tokens[at + 1]?.lower === 'than' && !isThan(tokens, at + 1))) return undefined;
  const adjective = /^(?:more|less)$/.test(tokens[at]!.lower) && graded.get(tokens[at + 1]?.lower ?? '');
  return adjective
    ? { sign: (direction.sign * adjective.sign) as 1 | -1, scale: adjective.scale }
    : direction;
}

export function changeAt(tokens: Token[], at: number): Direction | undefined {
  return tokens[at]!.lower === 'growth' ? undefined : changes.get(stemOf(tokens[at]!.lower));
}

export const directionAt = (tokens: Token[], at: number): Direction | undefined =>
  comparativeAt(tokens, at) ??
  (tokens[at]!.lower === 'more' ? undefined : changeAt(tokens, at)) ??
  modifiers.get(tokens[at]!.lower);

const relating =
  /^(?:correlat|associat|relat|link|proportional|slope|compared|versus$|vs$|twice$|fold$|kilogram|percent|get|becom|became)/;

const goods =
  'survival accuracy yield performance precision recall efficiency score recovery retention growth';
const desirable = termsOf(goods);

/** Names one quantity one way: better survival is more of it, and a faster time is less. Gives −1 where that turns it round. */
export function settleScale(terms: Set<string>): number {
  if (shared(terms, desirable).length > 0) terms.delete('merit');
  if (!terms.has(stemOf('time'))) return 1;
  terms.delete('length');
  return terms.delete('speed') ? -1 : 1;
}

/** What a phrase is about, and the product of the directions in it: "shorter flippers" is flipper length, downwards. */
export function phrase(tokens: Token[]): { terms: Set<string>; sign: number; directed: boolean } {
  const directions = tokens.map((_, at) => directionAt(tokens, at));
  const amount = (at: number): boolean => /^(?:number|symbol)$/.test(tokens[at]?.kind ?? '');
  const isUnit = (at: number): boolean =>
    amount(at - 1) && /^[\p{L}]{1,3}(?:\/\p{L}+)?$/u.test(tokens[at]!.text);
  const isName = (at: number): boolean =>
    tokens[at]!.kind === 'number' &&
    !tokens[at]!.text.endsWith('%') &&
    termsIn(tokens.slice(Math.max(0, at - 1), at)).size > 0 &&
    !directions[at - 1] &&
    !directions[at + 1] &&
    !(tokens[at + 1] && isUnit(at + 1));
  const kept = tokens.filter(
    ({ lower }, at) =>
      !directions[at] &&
      !relating.test(lower) &&
      !(lower === 'times' && (amount(at - 1) || directions[at + 1])) &&
      !negations.has(lower) &&
      !isUnit(at) &&
      (!amount(at) || isName(at) || /^[$`]\D/.test(lower)) &&
      !(directions[at - 1] && graded.has(lower)),
  );
  const terms = termsIn(kept);
  for (const direction of directions) if (direction?.scale) terms.add(direction.scale);
  return {
    terms,
    sign: directions.reduce((sign, direction) => sign * (direction?.sign ?? 1), settleScale(terms)),
    directed: directions.some(Boolean),
  };
}
