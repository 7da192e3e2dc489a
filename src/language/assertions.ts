import { assertingSentences } from './clauses.js';
import { graded, rankings, type Direction } from './directions.js';
import { changeAt, comparativeAt, directionAt, isThan, negations, phrase, settleScale } from './phrases.js';
import { stemOf, termsIn, termsOf, type Terms } from './terms.js';
import { splitAt, tokensOf, withoutAsides, wordSet, type Token } from './tokens.js';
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
  /** What a comparative qualifies, as "plumage" in "have lighter plumage". */
  part?: string;
  /** The signs that it allows: "not heavier" allows 0 and −1. */
  signs: Sign[];
  /** It gives a size or calls the effect slight, and so may stand beside "no difference to speak of". */
  sized?: boolean;
}

const joins = wordSet('; : — but whereas although though while yet so because that which');
const places = wordSet('in among amongst for with under at on during after following');
const links = wordSet('with as after under following over across along at in during when');
const determiners = wordSet('a an the this that its their no any');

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
  const owns = subject.some(({ lower }) => /^ha(?:s|ve|d)$/.test(lower));
  const [part] = owns && direction.scale ? termsAt(after.slice(0, 1)) : [];
  return { kind: 'order', sides, quantity: measure, part, sign: direction.sign * settleScale(measure) };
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

const temporal = termsOf('since time year decade century period study record past last recent');

function trendOf(first: Token[], second: Token[]): Reading {
  const [a, b] = [phrase(first), phrase(second)];
  // "Since 1979" and "over the study period" are both time, and only their dates can tell them apart.
  const words = [...b.terms].filter((term) => !/^\d{4}$/.test(term));
  if (words.length > 0 && words.every((term) => temporal.has(term))) {
    for (const word of words) b.terms.delete(word);
    b.terms.add(stemOf('time'));
  }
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
    // Rows that "were dropped" did not fall.
    if (cause.length === 0 && /^(?:was|were)$/.test(tokens[verb - 1]!.lower)) return undefined;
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
  const isSetting =
    tokens[at]?.lower === 'same' && /^(?:with|on|in|at|from|by)$/.test(tokens[at - 2]?.lower ?? '');
  if (at < 1 || isSetting) return undefined;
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
  return assertingSentences(text)
    .flatMap((sentence) => clausesOf(withoutAsides(tokensOf(sentence))))
    .flatMap((clause) => assertionOf(clause) ?? []);
}
