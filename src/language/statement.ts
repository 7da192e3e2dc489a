import { possibleTags, tagWords, type Tag } from './tagger.js';
import { stemOf } from './terms.js';
import { splitAt, tokensOf, withoutAsides, wordSet, type Token } from './tokens.js';
import {
  auxiliaries,
  displayVerbs,
  drawingNouns,
  methodVerbs,
  plainPasts,
  resultVerbs,
  takesPreposition,
} from './verbs.js';

interface Word extends Token {
  /** In its context, and all that the lexicon allows. */
  tag: Tag;
  tags: Tag[];
}

const subordinators = wordSet(
  'that which who whose where when whether how why what if while because although though whereas unless until',
);
const relatives = wordSet('that which who');
const clausalPrepositions = wordSet('as after before once since');
const boundaries = wordSet(': ; — – |');
const singularsInS = /(?:ss|(?<!ea)us|is|ics)$|^(?:species|series)$/;
const irregularPlurals = wordSet(
  'data mice men women children people bacteria larvae fish cattle sheep taxa loci nuclei fungi criteria species they we',
);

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

const canBe = (word: Word, ...tags: Tag[]): boolean => tags.some((tag) => word.tags.includes(tag));
const isAdverb = (word: Word): boolean =>
  word.tag === 'ADV' && (word.lower.endsWith('ly') || !canBe(word, 'NOUN', 'ADJ', 'ADP'));
const isPlural = ({ lower }: Word): boolean =>
  irregularPlurals.has(lower) || (lower.endsWith('s') && !singularsInS.test(lower));
const isFunctionWord = (word: Word): boolean =>
  ['ADP', 'DET', 'CCONJ', 'SCONJ', 'PART', 'PUNCT', 'AUX'].includes(word.tag);

/** Whether a subject can end with this word. */
function endsSubject(word: Word): boolean {
  if (word.kind === 'sign') return word.text === '%' || word.text === '+';
  if (word.lower.endsWith("'s") || /-\p{L}+ed$/u.test(word.lower)) return false;
  if (word.lower.length === 1 && word.text !== 'a') return true;
  if (isFunctionWord(word)) return false;
  return word.tags.length === 0 || word.lower.endsWith('ing') || canBe(word, 'NOUN', 'PROPN', 'PRON', 'NUM');
}

/** Whether an object or a complement can start with this word. A participle after a noun starts a phrase of its own. */
function startsObject(word: Word | undefined, after: Word | undefined): boolean {
  if (!word || word.kind === 'sign' || /^(?:vs|versus|per|using|following|relative|due)$/.test(word.lower))
    return false;
  if (word.tag === 'DET') return !subordinators.has(word.lower);
  if (isFunctionWord(word) || canBe(word, 'ADP') || subordinators.has(word.lower)) return false;
  if (isAdverb(word) || /(?:ed|wn)$/.test(word.lower))
    return !!after && !isFunctionWord(after) && after.kind !== 'sign' && !/(?:ed|ing)$/.test(after.lower);
  if (word.lower.endsWith('ing') && word.tag === 'VERB')
    return !!after && after.tag === 'NOUN' && !displayVerbs.has(stemOf(word.lower));
  return word.kind !== 'number' || !!after;
}

/** Whether the word at `at` is a verb with a tense, judged from its form and its neighbours. */
function isFinite(words: Word[], at: number): boolean {
  const word = words[at]!;
  const before = words.slice(0, at);
  const subject = before.findLast((other) => !isAdverb(other));
  if (!subject || word.kind !== 'word' || subject.lower === 'to') return false;
  if (auxiliaries.has(word.lower)) return word.text !== 'May' || words[at + 1]?.tag === 'VERB';
  const afterAside = subject.text === ',' && before.filter(({ text }) => text === ',').length % 2 === 0;
  const reports = resultVerbs.has(stemOf(word.lower)) && !word.lower.endsWith('ing');
  if (!endsSubject(subject) && !(afterAside && reports) && !relatives.has(subject.lower)) return false;
  if (plainPasts.has(word.lower)) return true;
  if (word.lower.endsWith('ing') || !(reports || canBe(word, 'VERB'))) return false;

  const [next, after] = [words[at + 1], words[at + 2]];
  const link = next && isAdverb(next) ? after : next;
  const object = startsObject(next, after);
  const phrase =
    takesPreposition(word.lower, link?.lower ?? '') &&
    !(
      link?.lower === 'in' &&
      /^results$/.test(word.lower) &&
      !/^(?:a|an|\w+(?:er|ed))$/.test(after?.lower ?? '')
    );
  if (next?.lower === 'of') return false;
  if (
    relatives.has(subject.lower) ||
    (next?.lower === 'that' && /^(?:show|suggest|indicat|reveal|confirm)/.test(word.lower))
  )
    return true;
  if (/[^e]ed$/.test(word.lower)) {
    if (next?.tag === 'DET' && object) return true;
    const moves = /^(?:in|de)creased$|^(?:dropped|doubled|halved|varied|improved|changed)$/.test(word.lower);
    return (
      (reports &&
        object &&
        !/^(?:induced|mediated|activated|regulated|predicted|stimulated|expressed)$/.test(word.lower)) ||
      (moves && (link?.lower !== 'by' || after?.kind === 'number'))
    );
  }

  const onlyVerb = !canBe(word, 'NOUN', 'ADJ');
  if (isPlural(word)) return onlyVerb || phrase || object || (reports && !!next && isAdverb(next) && !after);
  const agrees =
    isPlural(subject) ||
    afterAside ||
    (before.some((other) => other.lower === 'and' || isPlural(other)) && (reports || onlyVerb || phrase));
  if (onlyVerb)
    return (
      (agrees || reports) &&
      !/(?:wn|en|ne|ught|ilt|ung|ound|ade|eld|ept|ent)$/.test(reports ? '' : word.lower)
    );
  if (!agrees) return false;
  if (!isPlural(subject))
    return phrase || (object && (word.tag === 'VERB' || ['DET', 'ADJ', 'ADV'].includes(next!.tag)));
  return (
    phrase ||
    (object && (reports || word.tag === 'VERB' || next!.tag === 'DET' || next!.tag === 'ADJ')) ||
    (reports && !canBe(word, 'ADJ'))
  );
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

/** "Points show the means", "Rates were measured daily" and "We plot the fit" have verbs, and report nothing. */
function describes(words: Word[], at: number): boolean {
  const rest = words.slice(at).filter((word) => !isAdverb(word));
  const head = splitAt(words.slice(0, at), (word) => word.tag === 'ADP' || word.text === ',').map((phrase) =>
    phrase.at(-1)!,
  );
  const drawn = head.some((word) => drawingNouns.has(stemOf(word.lower)));
  const verb = rest.find((word) => !auxiliaries.has(word.lower) && !/^(?:be|been|not)$/.test(word.lower));
  const stem = stemOf(verb?.lower ?? '');
  if (rest.slice(1, 4).some((word) => word.lower === 'that') || rest.some((word) => word.lower === 'than'))
    return false;
  if (head.some((word) => word.lower === 'we')) return !/^(?:find|found|observ|detect|see)$/.test(stem);
  if (verb !== rest[0]) {
    const passive = /(?:ed|n|de|t)$/.test(verb?.lower ?? '') && verb?.tag !== 'NOUN';
    if (passive && !resultVerbs.has(stem) && methodVerbs.has(stem)) return true;
    return (passive && displayVerbs.has(stem)) || (drawn && verb?.tag !== 'ADJ' && verb?.tag !== 'VERB');
  }
  return (
    displayVerbs.has(stem) &&
    (drawn || !/^(?:show|display|exhibit|contain|provid|giv|present|indicat)$/.test(stem))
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
