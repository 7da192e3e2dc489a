import { isAdverb, isFinite, subordinators, type Word } from './finite.js';
import { possibleTags, tagWords } from './tagger.js';
import { stemOf } from './terms.js';
import { splitAt, tokensOf, withoutAsides, wordSet, type Token } from './tokens.js';
import { auxiliaries, displayVerbs, drawingNouns, methodVerbs, pictures, resultVerbs } from './verbs.js';

const clausalPrepositions = wordSet('as after before once since');
const boundaries = wordSet(': ; — – |');
/** Names, formulae and compounds mean nothing to the tagger, which is given a plain noun in their place. */
function tagged(tokens: Token[]): Word[] {
  const plain = tokens.map(({ kind, text, lower }) => {
    if (kind === 'sign') return text === ',' ? text : '-';
    if (kind === 'number') return '2';
    const acronym = /^.+\p{Lu}/u.test(text) && tokens.some((other) => /^\p{Lu}?\p{Ll}+$/u.test(other.text));
    return kind === 'word' && /^[a-z]+$/.test(lower) && !acronym ? lower : 'protein';
  });
  const tags = tagWords(plain);
  return tokens.map((token, index) => ({ ...token, tag: tags[index]!, tags: possibleTags(plain[index]!) }));
}

/** The verb of the main clause. Each subordinate clause before it takes one verb for itself. */
function mainVerb(words: Word[]): number {
  let owed = 0;
  for (let at = 0; at < words.length; at++) {
    const { lower, text } = words[at]!;
    const leads =
      clausalPrepositions.has(lower) &&
      at > 0 &&
      words.slice(at + 1, at + 3).every((word) => word.tag !== 'ADP');
    if (subordinators.has(lower) || leads) owed++;
    else if (text === ',' && owed > 0 && !subordinators.has(words[at + 1]?.lower ?? ''))
      owed = subordinators.has(words[0]!.lower) ? 0 : owed;
    else if (isFinite(words, at)) {
      if (owed === 0) return at;
      owed--;
      if (auxiliaries.has(lower))
        while (['AUX', 'VERB', 'PART', 'ADV'].includes(words[at + 1]?.tag ?? '')) at++;
    }
  }
  return -1;
}

/** Whether a subject opens like "Map of" or "Diagrams showing". */
function isPicture(subject: Word[]): boolean {
  const end = subject.findIndex(({ lower }) =>
    /^(?:of|showing|depicting|illustrating|summari[sz]ing)$/.test(lower),
  );
  return end > 0 && end < 5 && pictures.has(stemOf(subject[end - 1]!.lower));
}

/** "Points show the means", "Rates were measured daily" and "We plot the fit" have verbs, and report nothing. */
function describes(words: Word[], at: number): boolean {
  const rest = words.slice(at).filter((word) => !isAdverb(word));
  const head = splitAt(words.slice(0, at), (word) => word.tag === 'ADP' || word.text === ',').map((phrase) =>
    phrase.at(-1)!,
  );
  const drawn = head.some((word) => drawingNouns.has(stemOf(word.lower)));
  const verb = rest.find((word) => !auxiliaries.has(word.lower) && !/^(?:be|been|not)$/.test(word.lower));
  const stem = stemOf(verb?.lower ?? '');
  if (
    rest.slice(1, 4).some((word) => word.lower === 'that') ||
    rest.some(
      (word, index) => word.lower === 'than' || (index === 1 && /^(?:more|less|fewer)$/.test(word.lower)),
    )
  )
    return false;
  if (isPicture(words.slice(0, at)) && !auxiliaries.has(words[at]!.lower) && !resultVerbs.has(stem))
    return true;
  if (head.some((word) => word.lower === 'we')) return !/^(?:find|found|observ|detect|see)$/.test(stem);
  if (verb !== rest[0]) {
    const passive = /(?:ed|n|de|t)$/.test(verb?.lower ?? '') && verb?.tag !== 'NOUN';
    const isQuality = verb?.tag === 'ADJ' && rest[rest.indexOf(verb) + 1]?.tag !== 'NOUN';
    if (passive && !resultVerbs.has(stem) && methodVerbs.has(stem)) return true;
    return (passive && displayVerbs.has(stem)) || (drawn && !isQuality && verb?.tag !== 'VERB');
  }
  return (
    displayVerbs.has(stem) &&
    (drawn || !/^(?:show|display|exhibit|contain|provid|giv|present|indicat|mark|report)$/.test(stem))
  );
}

/** Whether a sentence asserts something of the world. A label has no main verb, and a key to the drawing is about the drawing. */
export function statesFinding(sentence: string): boolean {
  if (/\?\W*$/.test(sentence)) return false;
  const clauses = splitAt(withoutAsides(tokensOf(sentence)), ({ text }) => boundaries.has(text));
  return clauses.some((clause) => {
    if (clause.length < 2) return false;
    const words = tagged(clause.slice(0, 120).filter(({ text }) => !/^["“”‘’'.*]$/.test(text)));
    const at = mainVerb(words);
    return at >= 0 && !describes(words, at);
  });
}
