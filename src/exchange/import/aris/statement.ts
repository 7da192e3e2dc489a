import { after, bare } from '../markdown.js';

/** A claim as a plan words it: `C1: text`, `**C1 (primary)**: text`, `Primary claim: text`, `C1` or only text. */
export interface Statement {
  id?: string;
  /** Such as "primary". */
  rank?: string;
  text: string;
  /** Whether it opens with an id or with the word "claim". */
  labelled: boolean;
}

export const antiWords =
  /\b(?:anti|non|counter)[-‐‑ ]?claims?|^anti\b(?!-\p{L})|反向?\s?(?:主张|声明|命题|假设|论点|论断|claim)/iu;

const ranks =
  'primary|main|dominant|core|central|headline|key|supporting|secondary|auxiliary|optional|exploratory|final|' +
  '主要?|核心|支撑性?|支持性?|辅助|次要';
const noun = '(?:[Cc]laim|CLAIM|[Hh]ypothesis|主张|论点|假设)';
const id = String.raw`[A-Z]{1,2}-?\d{1,2}(?:\.\d)?[a-z]?|[CH]-[A-Z]`;
const bold = String.raw`(?:\*\*|__|\x60)?`;
const aside = String.raw`\s*[(（\[]((?:[^()（）[\]]|\([^()]*\))*)[)）\]]`;
const anyCase = (words: string): string =>
  words.replace(
    /(^|\|)([a-z])/g,
    (_, bar: string, letter: string) => `${bar}[${letter}${letter.toUpperCase()}]`,
  );

const opener = new RegExp(
  String.raw`^${bold}(?:(${anyCase(ranks)})\s*)?(?:(${noun})\s*#?(?:(\d{1,2}[a-z]?|[A-Z])(?![\w-]))?)?` +
    String.raw`(?:\s*([(（[])?(${id})(?![\w-])[)）\]]?)?(${bold})(?:${aside})?(?:\s+(${anyCase(ranks)})(?:${aside})?(?=\W*[:：]))?` +
    String.raw`(${bold})\s*([:：]|[.。、](?!\d)|[—–]+|-+\s)?`,
  'u',
);

export function statementOf(typed: string): Statement {
  // "**A (headline)** — text" is claim A.
  const text = typed
    .replace(/<br\s*\/?>/gi, ' ')
    .trim()
    .replace(/^\*\*(?=[A-Z](?: \([^()]*\))?(?:\*\*\s*[:：—–]|[:：]))/, '**Claim ');
  const [prefix, before, word, number, bracket, given, closer, within, behind, more, lastCloser, sign] =
    opener.exec(text)!;
  const parted = sign !== undefined || prefix === text;
  // "F1 rises" and "**M3** beats the baseline" open with a name, and "C1 holds" with an id.
  const isId =
    given &&
    (parted ||
      word ||
      bracket ||
      (/^C[\d-]/.test(given) && !before) ||
      (/^H\d/.test(given) && (closer || lastCloser)));
  const labelled = Boolean(
    isId ||
    (word && (parted || number)) ||
    (before && !given && (prefix === text || /[:：]/.test(sign ?? ''))),
  );
  if (!labelled) return { text, labelled };
  const letter = /^(h|假)/i.test(word ?? '') ? 'H' : 'C';
  return {
    id: given ?? (number && (/^\d/.test(number) ? letter + number : `${letter}-${number}`)),
    rank: [before, within, behind, more].filter(Boolean).join(', ') || undefined,
    text: after(prefix, text),
    labelled,
  };
}

/** Whether it is marked as a statement that the paper must rule out, and not as one that it makes. */
export function isAnti(typed: string): boolean {
  const { id = '', rank = '', text } = statementOf(typed);
  const lead = bare(text).replace(/^[^\p{L}]+/u, '');
  const label = /^[^:：]{0,40}[:：]/.exec(lead)?.[0] ?? '';
  const opensSo = antiWords.exec(lead)?.index === 0 || /^(?:to )?rule out\s*[:：]|^排除\s*[:：]/i.test(lead);
  return /^(AC|NC)-?\d/.test(id) || antiWords.test(rank) || antiWords.test(label) || opensSo;
}

const struckOut = /~~(.+?)~~|<(del|s|strike)>(.+?)<\/\2>/g;

/** Text without what is struck out, and whether that was most of it. */
export function withoutStruck(typed: string): { live: string; struck: boolean } {
  const live = typed.replace(struckOut, '').replace(/\*{4}/g, '').replace(/\s+/g, ' ').trim();
  const words = statementOf(live.replace(/^[\s→>:-]+/, '')).text.replace(/[(（][^()（）]*[)）]/g, '');
  const letters = (text: string): number => text.replace(/[^\p{L}\d]/gu, '').length;
  const cut = letters(typed) - letters(live);
  return { live, struck: cut > 0 && (letters(words) < Math.min(cut, 12) || isGivenUp(words)) };
}

const givenUp = new RegExp(
  '^(?:rejected|refuted|falsified|disproven|contradicted|dropped|withdrawn|retracted|removed|abandoned|retired|' +
    "deprecated|superseded|killed|cut|forbidden|unsupported|not supported|not claimed|do not claim|don't claim)" +
    String.raw`(?!\w|-\w| yet)|^已?(?:放弃|删除|撤回|否定|证伪|废弃|砍掉)|^不(?:支持|成立|主张)`,
  'i',
);

/** Whether a status says that the plan no longer makes the claim. */
export function isGivenUp(status: string): boolean {
  return givenUp.test(bare(status).replace(/^[^\p{L}]+/u, ''));
}
