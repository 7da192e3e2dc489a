import type { Tag } from './tagger.js';
import { stemOf } from './terms.js';
import { wordSet, type Token } from './tokens.js';
import { auxiliaries, displayVerbs, plainPasts, resultVerbs, takesPreposition } from './verbs.js';

export interface Word extends Token {
  /** In its context, and all that the lexicon allows. */
  tag: Tag;
  tags: Tag[];
}

export const subordinators = wordSet(
  'that which who whose where when whether how why what if while because although though whereas unless until',
);
const relatives = wordSet('that which who');
const singularsInS = /(?:ss|(?<!ea)us|is|ics)$|^(?:species|series)$/;
const irregularPlurals = wordSet(
  'data mice men women children people bacteria larvae fish cattle sheep taxa loci nuclei fungi criteria species they we',
);

const canBe = (word: Word, ...tags: Tag[]): boolean => tags.some((tag) => word.tags.includes(tag));
export const isAdverb = (word: Word): boolean =>
  word.lower === 'alone' ||
  (word.tag === 'ADV' && (word.lower.endsWith('ly') || !canBe(word, 'NOUN', 'ADJ', 'ADP')));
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
  if (word.tag === 'DET' || word.lower === 'no') return !subordinators.has(word.lower);
  if (isFunctionWord(word) || canBe(word, 'ADP') || subordinators.has(word.lower)) return false;
  if (isAdverb(word) || /(?:ed|wn)$/.test(word.lower))
    return !!after && !isFunctionWord(after) && after.kind !== 'sign' && !/(?:ed|ing)$/.test(after.lower);
  if (word.lower.endsWith('ing') && word.tag === 'VERB')
    return !!after && after.tag === 'NOUN' && !displayVerbs.has(stemOf(word.lower));
  return word.kind !== 'number' || !!after;
}

const verbEnding = /.{3}(?:i[sz]es?|ifies|ify|ylates?)$/;
const otherEnding = /(?:ous|al|ic|ive|[ae]nt|ar|ly|ed|ble|ion|ity|ism|ment|ness|[aios])$/;
const participles = wordSet(
  'lost bound set cut fit run put spread hit split cast shed left fed led found read overlaid laid',
);
/** Nouns that do follow a word in -s, as in "Bayes factor" and "emissions test". */
const headNouns = wordSet(
  'factor risk rate index score test model level type group trend price value function network',
);
const articles = wordSet('the a an no their its');

/**
 * Whether the words around one leave it nothing to be but a verb, whatever the lexicon knows of it. A noun is not
 * followed by an article, and a regular plural does not qualify another noun.
 */
function mustBeVerb(word: Word, subject: Word, [next, after]: Word[]): boolean {
  const { lower, tags } = word;
  if (!next || next.kind === 'sign' || next.lower === 'of' || !/^[a-z]{3,}$/.test(lower)) return false;
  if (
    canBe(word, 'ADP', 'DET', 'CCONJ', 'SCONJ', 'ADV', 'PRON') ||
    /ing$|^(?:versus|minus|plus|times)$/.test(lower)
  )
    return false;
  const isUnknown = tags.length === 0;
  if (isUnknown && verbEnding.test(lower)) return true;
  if (
    isUnknown &&
    /(?:[^aeiou]|ate)s$/.test(lower) &&
    isPlural(word) &&
    !isPlural(subject) &&
    next.lower.length > 2 &&
    startsObject(next, after)
  )
    return true;
  const beforeManner = next.lower.endsWith('ly') && isAdverb(next) && (!after || after.tag === 'ADP');
  if (beforeManner && canBe(word, 'VERB') && !/(?:ed|wn)$/.test(lower)) return true;
  const beforeArticle = articles.has(next.lower) && (next.text !== 'A' || word.text !== lower);
  if (beforeArticle && (isPlural(word) || canBe(word, 'VERB')) && !/(?:ed|en|wn)$/.test(lower)) return true;
  const afterPlural =
    isPlural(subject) && /^\p{Lu}?\p{Ll}{3,}s$/u.test(subject.text) && subject.lower !== 'species';
  if (
    !afterPlural ||
    headNouns.has(lower) ||
    isPlural(word) ||
    participles.has(lower) ||
    /(?:ed|[^p]en|wn|ught)$/.test(lower)
  )
    return false;
  return isUnknown ? !otherEnding.test(lower) : canBe(word, 'VERB') && !displayVerbs.has(stemOf(lower));
}

/** Whether the word at `at` is a verb with a tense, judged from its form and its neighbours. */
export function isFinite(words: Word[], at: number): boolean {
  const word = words[at]!;
  const before = words.slice(0, at);
  const subject = before.findLast((other) => !isAdverb(other));
  if (!subject || word.kind !== 'word' || subject.lower === 'to') return false;
  if (auxiliaries.has(word.lower)) return word.text !== 'May' || words[at + 1]?.tag === 'VERB';
  const afterAside = subject.text === ',' && before.filter(({ text }) => text === ',').length % 2 === 0;
  const reports = resultVerbs.has(stemOf(word.lower)) && !word.lower.endsWith('ing');
  if (!endsSubject(subject) && !(afterAside && reports) && !relatives.has(subject.lower)) return false;
  // In "with starting values of 2", the participle qualifies a noun.
  if (subject.lower.endsWith('ing') && before.at(-2)?.lower === 'with') return false;
  if (participles.has(word.lower) && words[at + 1]?.tag === 'ADP' && word.lower !== 'led') return false;
  if (plainPasts.has(word.lower) || mustBeVerb(word, subject, words.slice(at + 1, at + 3))) return true;
  if (word.lower.endsWith('ing') || !(reports || (canBe(word, 'VERB') && !canBe(word, 'ADP')))) return false;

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
    if (next?.tag === 'DET' && object) return !/^(?:every|each)$/.test(next.lower);
    const moves = /^(?:in|de)creased$|^(?:dropped|doubled|halved|varied|improved|changed)$/.test(word.lower);
    return (
      (reports &&
        object &&
        !/^(?:induced|mediated|activated|regulated|predicted|stimulated|expressed)$/.test(word.lower)) ||
      (moves && (link?.lower !== 'by' || after?.kind === 'number'))
    );
  }

  const onlyVerb = !canBe(word, 'NOUN', 'ADJ');
  if (isPlural(word) && word.lower.endsWith('s'))
    return onlyVerb || phrase || object || (reports && !!next && isAdverb(next) && !after);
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
