import type { Assertion, Sign } from './assertions.js';
import { shared, stemOf, termsOf, within, without, type Terms } from './terms.js';

export type Agreement = 'agrees' | 'opposes' | 'unrelated';

/** Scales that belong to a whole, so that "heavier birds" and "body mass" are one quantity. A length belongs to a part. */
const wholes = new Set(['mass', 'age', 'speed', 'temperature', 'cost'].map(stemOf));

/** Words that make another quantity of one: the variance of mass is not mass, and a better error is a lower one. */
const derived = [
  ...termsOf(`merit variance variation variability variable spread scatter residual range error uncertainty deviation
    ratio gap gain change effect`),
];

/** Nouns that stand for whatever was studied. */
const subjects = termsOf(
  'bird animal individual specimen species body adult group patient participant plant sample',
);

/** Whether a text ranks something else that belongs to the two sides: their eggs, or their plumage. */
function aboutAPart(claimed: Assertion, said: Assertion, known: Terms): boolean {
  const isNew = (term: string): boolean => !known.has(term) && !subjects.has(term);
  const [head, common] = [shared(...claimed.sides), shared(...said.sides)];
  return (
    (said.part !== undefined && isNew(said.part)) ||
    (head.length > 0 && common.length > 0 && common.every(isNew))
  );
}

const derivedApart = (a: Terms, b: Terms): boolean => derived.some((term) => a.has(term) !== b.has(term));

/** Whether two phrases can name one thing: "mass" and "body mass" can, "bill length" and "flipper length" cannot. */
function sameVariable(a: Terms, b: Terms): boolean {
  if (a.size === 0 || b.size === 0 || derivedApart(a, b)) return false;
  return within(a, b) || within(b, a) || shared(a, b).some((term) => wholes.has(term));
}

/** 1 where `said` has the sides of `claimed` in their order, −1 where it swaps them, and 0 where it ranks other things. */
function alignment(claimed: Assertion, said: Assertion): Sign {
  const apart = ([a, b]: [Terms, Terms]): [Terms, Terms] => [without(a, b), without(b, a)];
  const [[a, b], [first, second]] = [apart(claimed.sides), apart(said.sides)];
  const meets = (x: Terms, y: Terms): boolean => shared(x, y).length > 0;
  const fits = (x: Terms, y: Terms): boolean =>
    meets(first, x) && !meets(first, y) && (second.size === 0 || y.size === 0 || meets(second, y));
  // With nothing to compare it to, "female Gentoo are lighter" may be about the sexes.
  if (
    second.size === 0 &&
    !within(first, new Set([...claimed.sides[0], ...claimed.sides[1], ...claimed.quantity]))
  )
    return 0;
  if (fits(a, b)) return 1;
  return fits(b, a) || (b.size === 0 && meets(second, a)) ? -1 : 0;
}

/** Words on both sides, as in "Gentoo bills" and "Adélie bills", may say what is measured. */
function sameQuantity(claimed: Assertion, said: Assertion): boolean {
  const known = new Set([...claimed.quantity, ...claimed.sides[0], ...claimed.sides[1]]);
  const spoken = new Set([...said.quantity, ...said.sides[0], ...said.sides[1]]);
  if (derivedApart(claimed.quantity, said.quantity)) return false;
  if (shared(claimed.quantity, said.quantity).some((term) => wholes.has(term)))
    return !aboutAPart(claimed, said, known);
  if (said.quantity.size === 0)
    return (
      within(spoken, known) || claimed.quantity.size === 0 || shared(claimed.quantity, spoken).length > 0
    );
  return within(claimed.quantity, spoken)
    ? claimed.quantity.size > 0
    : within(said.quantity, known) && within(new Set(shared(...said.sides)), known);
}

/** "Pressure is lower with the drug than with placebo" also says that the drug lowers pressure. */
function asTrend(assertion: Assertion): [Terms, Terms] {
  return assertion.kind === 'trend' ? assertion.sides : [assertion.sides[0], assertion.quantity];
}

function sameVariables(claimed: Assertion, said: Assertion): boolean {
  const [[a, b], [first, second]] = [asTrend(claimed), asTrend(said)];
  // "Mass falls by 3 g" leaves the other variable to be understood.
  if (said.kind === 'trend' && claimed.kind === 'trend' && second.size === 0) return sameVariable(a, first);
  return (
    (sameVariable(a, first) && sameVariable(b, second)) || (sameVariable(a, second) && sameVariable(b, first))
  );
}

function agreementOf(claimed: Assertion, said: Assertion): Agreement {
  const ordered = claimed.kind === 'order' && said.kind === 'order';
  const turn = ordered
    ? sameQuantity(claimed, said)
      ? alignment(claimed, said)
      : 0
    : Number(sameVariables(claimed, said));
  if (turn === 0) return 'unrelated';
  const common = said.signs.filter((sign) => claimed.signs.includes((sign * turn || 0) as Sign));
  if (common.length > 0) return common.length === said.signs.length ? 'agrees' : 'unrelated';
  return said.sized && claimed.signs.every((sign) => sign === 0) ? 'unrelated' : 'opposes';
}

/** How what a text says stands to what is claimed. One clause that agrees outweighs others, which then qualify it. */
export function agreement(claimed: readonly Assertion[], said: readonly Assertion[]): Agreement {
  const verdicts = new Set(claimed.flatMap((claim) => said.map((clause) => agreementOf(claim, clause))));
  return verdicts.has('agrees') ? 'agrees' : verdicts.has('opposes') ? 'opposes' : 'unrelated';
}
