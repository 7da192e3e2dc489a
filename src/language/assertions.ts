import { changes, comparatives, graded, modifiers, rankings, type Direction } from './directions.js';
import { stemOf, termsIn, type Terms } from './terms.js';
import { sentencesOf, splitAt, tokensOf, withoutAsides, wordSet, type Token } from './tokens.js';
import { auxiliaries } from './verbs.js';

export type Sign = -1 | 0 | 1;

/**
 * What a clause says of direction. An `order` ranks its first side against its second on a quantity, so swapping
 * the sides turns it round. A `trend` says how its two sides move together, in either order.
 */
export interface Assertion {
  kind: 'order' | 'trend';
  sides: [Terms, Terms];
  quantity: Terms;
  /** The signs that it allows: "not heavier" allows 0 and −1. */
  signs: Sign[];
  /** It gives a size or calls the effect slight, and so may stand beside "no difference to speak of". */
  sized?: boolean;
}

const negations = wordSet(
  "not no never neither nor cannot isn't aren't wasn't weren't doesn't don't didn't can't",
);
const joins = wordSet('; : — but whereas although though while yet so because that which');
const places = wordSet('in among amongst for with under at on during');
const links = wordSet('with as after under following over across along at in during when');
const determiners = wordSet('a an the this that its their no any');

/** A clause that supposes, asks or reports what others thought asserts nothing of its own. */
const supposed =
  /\b(?:if|whether|unless|would|might|hypothes\w+|expect\w*|predicted that|assum\w+|suppos\w+|previous\w*|earlier (?:work|stud\w+|reports?)|prior (?:work|stud\w+)|contrary|no evidence|(?:reject|rule[sd]? out)\w*)\b|\?/i;

const isThan = (tokens: Token[], at: number): boolean =>
  (tokens[at]!.lower === 'than' &&
    !/^(?:number|symbol)$/.test(tokens[at + 1]?.kind ?? '') &&
    tokens[at - 1]?.lower !== 'rather') ||
  /^(?:compared|relative|versus|vs)$/.test(tokens[at]!.lower);

/** "More than 30%" is an amount, and "lower lip" is no comparison unless a "than" or a verb goes with it. */
function comparativeAt(tokens: Token[], at: number): Direction | undefined {
  const direction = comparatives.get(tokens[at]!.lower);
  if (!direction || (tokens[at + 1]?.lower === 'than' && !isThan(tokens, at + 1))) return undefined;
  const adjective = /^(?:more|less)$/.test(tokens[at]!.lower) && graded.get(tokens[at + 1]?.lower ?? '');
  return adjective
    ? { sign: (direction.sign * adjective.sign) as 1 | -1, scale: adjective.scale }
    : direction;
}

function changeAt(tokens: Token[], at: number): Direction | undefined {
  return tokens[at]!.lower === 'growth' ? undefined : changes.get(stemOf(tokens[at]!.lower));
}

const directionAt = (tokens: Token[], at: number): Direction | undefined =>
  comparativeAt(tokens, at) ??
  (tokens[at]!.lower === 'more' ? undefined : changeAt(tokens, at)) ??
  modifiers.get(tokens[at]!.lower);

const relating =
  /^(?:correlat|associat|relat|link|proportional|slope|compared|versus$|vs$|times$|twice$|fold$|kilogram|percent|get|becom|became)/;

/** What a phrase is about, and the product of the directions in it: "shorter flippers" is flipper length, downwards. */
function phrase(tokens: Token[]): { terms: Set<string>; sign: number; directed: boolean } {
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
      !negations.has(lower) &&
      !isUnit(at) &&
      (!amount(at) || isName(at) || /^[$`]\D/.test(lower)) &&
      !(directions[at - 1] && graded.has(lower)),
  );
  const terms = termsIn(kept);
  for (const direction of directions) if (direction?.scale) terms.add(direction.scale);
  return {
    terms,
    sign: directions.reduce((sign, direction) => sign * (direction?.sign ?? 1), 1),
    directed: directions.some(Boolean),
  };
}

const termsAt = (tokens: Token[]): Set<string> => phrase(tokens).terms;
const indexOf = (tokens: Token[], words: ReadonlySet<string>): number =>
  tokens.findIndex(({ lower }) => words.has(lower));

/** Tokens up to the next comma or "by", where an amount or an afterthought starts. */
function upToPause(tokens: Token[]): Token[] {
  const pause = tokens.findIndex(({ lower }) => lower === ',' || lower === 'by');
  return pause < 0 ? tokens : tokens.slice(0, pause);
}

/** The subject, without an opening phrase such as "In our sample,". */
function subjectOf(tokens: Token[]): Token[] {
  return splitAt(tokens, ({ text }) => text === ',').findLast((run) => termsIn(run).size > 0) ?? [];
}

type Reading = Omit<Assertion, 'signs'> & { sign: number };

/** "A are heavier than B", "A have more mass than B", "Mass is higher in A than in B", "The mass of A exceeds B's". */
function orderOf(before: Token[], direction: Direction, after: Token[], other: Token[]): Reading {
  const subject = subjectOf(before);
  const place = indexOf(after, places);
  const owner = subject.findIndex(({ lower }) => lower === 'of' || places.has(lower));
  const verb = subject.findIndex(({ lower }) => auxiliaries.has(lower) || /^weigh(?:s|ed)?$/.test(lower));
  const placed =
    place >= 0 && (other.length === 0 || places.has(other[0]!.lower) || places.has(other[1]?.lower ?? ''));
  const named = termsAt(after.filter(({ lower }) => !graded.has(lower))).size > 0;

  let [first, quantity] =
    verb > 0 ? [subject.slice(0, verb), [...subject.slice(verb), ...after]] : [subject, after];
  if (placed && !/^(?:mass|size|length|weight)$/.test(after[place + 1]?.lower ?? ''))
    [first, quantity] = [after.slice(place), [...subject, ...after.slice(0, place)]];
  else if (owner > 0 && !named && (verb < 0 || owner < verb))
    [first, quantity] = [subject.slice(owner), subject.slice(0, owner)];
  const measure = termsAt(quantity.filter(({ lower }) => !graded.has(lower)));
  const sides: [Set<string>, Set<string>] = [termsAt(first), termsAt(other)];
  // In "Gentoo bills are shorter than Adélie bills", only a check can tell that the bills are what is measured.
  if (direction.scale) measure.add(direction.scale);
  return { kind: 'order', sides, quantity: measure, sign: direction.sign };
}

function comparison(tokens: Token[]): Reading | undefined {
  const than = tokens.findIndex((_, at) => isThan(tokens, at));
  const ranks = tokens.findIndex(({ lower }, at) => at > 0 && rankings.has(stemOf(lower)));
  if (ranks > 0) {
    const { sign, scale } = rankings.get(stemOf(tokens[ranks]!.lower))!;
    const passive = tokens[ranks + 1]?.lower === 'by';
    const other = upToPause(tokens.slice(ranks + (passive ? 2 : 1)));
    return orderOf(tokens.slice(0, ranks), { sign: passive ? (-sign as 1 | -1) : sign, scale }, [], other);
  }
  const other = than < 0 ? [] : upToPause(tokens.slice(than + 1));
  // "Compared with B, A is heavier" names the second side first.
  const main = than < 0 ? tokens : than <= 1 ? tokens.slice(than + other.length + 2) : tokens.slice(0, than);
  const at = main.findLastIndex(
    (_, index) => comparativeAt(main, index) ?? (than >= 0 && changeAt(main, index)),
  );
  if (at < 1) return undefined;
  return orderOf(main.slice(0, at), directionAt(main, at)!, upToPause(main.slice(at + 1)), other);
}

function trendOf(first: Token[], second: Token[]): Reading {
  const [a, b] = [phrase(first), phrase(second)];
  return { kind: 'trend', sides: [a.terms, b.terms], quantity: new Set(), sign: a.sign * b.sign };
}

/** "Y rises with X", "X reduces Y", "Y is inversely related to X", "Birds with longer flippers are heavier". */
function trend(tokens: Token[]): Reading | undefined {
  const marks = tokens.flatMap((_, at) => (directionAt(tokens, at) ? [at] : []));
  const related = tokens.findIndex(({ lower }) =>
    /^(?:correlat|associat|relat(?!ive)|proportional)/.test(lower),
  );
  if (marks.length === 0) return undefined;
  if (related > 0) {
    const between = tokens.findIndex(({ lower }) => lower === 'between');
    const and = tokens.findIndex(({ lower }, at) => lower === 'and' && at > between);
    const cut = and > 0 && (between >= 0 || termsAt(tokens.slice(related)).size === 0) ? and : related;
    return trendOf(subjectOf(tokens.slice(0, cut)), upToPause(tokens.slice(cut)));
  }

  const opening =
    /^(?:as|with|when)$/.test(tokens[0]!.lower) && tokens.some(({ text }) => text === ',')
      ? upToPause(tokens)
      : [];
  const verb = marks.find(
    (at) =>
      at > opening.length &&
      changeAt(tokens, at) &&
      !tokens[at]!.lower.endsWith('ing') &&
      !determiners.has(tokens[at - 1]!.lower) &&
      !links.has(tokens[at - 1]!.lower) &&
      !(comparativeAt(tokens, at) && indexOf(tokens.slice(0, at), auxiliaries) >= 0),
  );
  if (verb !== undefined) {
    const rest = tokens.slice(verb + 1);
    const subject = subjectOf(tokens.slice(0, verb));
    const link = indexOf(rest, links);
    const object = upToPause(link < 0 ? rest : rest.slice(0, link));
    if (termsAt(object).size > 0) return trendOf(subject, [tokens[verb]!, ...object]);
    const agent =
      rest[0]?.lower === 'by' &&
      rest[1]?.kind === 'word' &&
      !rest.some(({ kind }) => kind === 'number' || kind === 'symbol');
    const cause = agent ? rest.slice(1) : link >= 0 ? rest.slice(link) : opening;
    return trendOf([...subject, tokens[verb]!], upToPause(cause));
  }
  if (marks.length < 2) return undefined;
  const comma = tokens.findIndex(
    ({ lower }, at) =>
      at > marks[0]! &&
      at < marks.at(-1)! &&
      (lower === ',' || auxiliaries.has(lower) || links.has(lower) || /^(?:weigh|mean|go)/.test(lower)),
  );
  const cut = comma < 0 ? marks.at(-1)! : comma;
  return trendOf(tokens.slice(0, cut), upToPause(tokens.slice(cut + (tokens[cut]!.text === ',' ? 1 : 0))));
}

/** "A and B do not differ in mass", "Mass does not separate A from B", "Y is unrelated to X". */
function sameness(tokens: Token[]): Reading | undefined {
  const at = tokens.findIndex(({ lower }) =>
    /^(?:differ(?:s|ed|ent|ence)?|separates?|distinguish(?:es)?|similar|same|equal|equally|alike|indistinguishable|comparable|unrelated|uncorrelated|independent|unaffected|correlated?s?|related|associated|affects?|effect|depends?|var(?:y|ies)|changes?)$/.test(
      lower,
    ),
  );
  if (at < 1) return undefined;
  const word = tokens[at]!.lower;
  const sign = /^(?:sim|sam|equ|ali|ind|com|un)/.test(word) ? 0 : NaN;
  const [before, after] = [subjectOf(tokens.slice(0, at)), upToPause(tokens.slice(at + 1))];
  if (!/^(?:diff|sep|dis|sim|sam|equ|ali|indis|com)/.test(word)) return { ...trendOf(before, after), sign };
  const parts = splitAt(
    [...before, tokens[at]!, ...after],
    ({ lower }) => lower === word || /^(?:and|from|between|in|to|as)$/.test(lower),
  )
    .map(termsAt)
    .filter((terms) => terms.size > 0);
  const pairFirst = before.some(({ lower }) => lower === 'and')
    ? !before.some(({ lower }) => lower === 'of')
    : parts.length === 2 || /^(?:from|to)$/.test(after[0]?.lower ?? '');
  const [a, b, quantity = new Set<string>()] = pairFirst ? parts : [parts[1], parts[2], parts[0]];
  return a && b && { kind: 'order', sides: [a, b], quantity, sign };
}

/** `NaN` stands for a difference of either sign. */
function signsOf(sign: number, negated: boolean): Sign[] {
  const holds = (candidate: Sign): boolean => (Number.isNaN(sign) ? candidate !== 0 : candidate === sign);
  return ([-1, 0, 1] as const).filter((candidate) => holds(candidate) !== negated);
}

function assertionOf(tokens: Token[]): Assertion | undefined {
  const ranked = tokens.some(({ lower }, at) => isThan(tokens, at) || rankings.has(stemOf(lower)));
  const reading = (ranked ? comparison(tokens) : (trend(tokens) ?? comparison(tokens))) ?? sameness(tokens);
  if (!reading) return undefined;
  const { sign, ...rest } = reading;
  const denials = tokens.filter(
    ({ lower }, at) =>
      (negations.has(lower) && tokens[at + 1]?.lower !== 'only') || /^fail(?:s|ed)?$/.test(lower),
  );
  const sized = tokens.some(
    ({ kind, lower }) =>
      kind === 'number' ||
      lower.startsWith('{{') ||
      /^(?:slight|marginal|barely|hardly|little|negligibl)/.test(lower),
  );
  return { ...rest, signs: signsOf(sign, denials.length > 0), sized };
}

/** An "and" starts a clause where both halves have a direction of their own. */
function clausesOf(tokens: Token[]): Token[][] {
  const divides = ({ lower }: Token, at: number): boolean =>
    joins.has(lower) && !(lower === 'that' && tokens[at + 1]?.lower === 'of');
  return splitAt(tokens, divides).flatMap((clause) => {
    const marks = clause.flatMap(({ lower }, at) =>
      directionAt(clause, at) || rankings.has(stemOf(lower)) ? [at] : [],
    );
    return splitAt(clause, ({ lower }, at) => lower === 'and' && at > marks[0]! && at < marks.at(-1)!);
  });
}

/** Each direction that a text asserts. It needs no tagger. */
export function assertionsOf(text: string): Assertion[] {
  return sentencesOf(text)
    .filter((sentence) => sentence.text.length < 1000 && !supposed.test(sentence.text))
    .flatMap((sentence) => clausesOf(withoutAsides(tokensOf(sentence.text))))
    .flatMap((clause) => assertionOf(clause) ?? []);
}
