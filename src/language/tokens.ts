/** A word, number or sign. Maths, code, a shortcode, a reference and a citation are one `symbol` each. */
export interface Token {
  kind: 'word' | 'number' | 'symbol' | 'sign';
  text: string;
  /** In lower case, without accents. */
  lower: string;
}

/** A stretch of a longer text. */
export interface Sentence {
  text: string;
  from: number;
  to: number;
}

const symbol =
  String.raw`\{\{<[^>]{0,200}>\}\}|\$\$[^$]{1,2000}\$\$|\$[^$\s][^$]{0,400}(?<!\s)\$(?!\d)|\`[^\`]{1,400}\`|\[[^[\]@]{0,80}@[^[\]]{1,400}\]|(?<![\p{L}\d])@[\p{L}\d_](?:[\p{L}\d_-]|[:.](?=[\p{L}\d]))*|https?://[^\s)]*[^\s).,]`.replaceAll(
    '\\`',
    '`',
  );
const number = String.raw`\d+(?:[.,]\d+)*%?(?![\p{L}\d]|-\p{L})`;
const word = String.raw`[\p{L}\d][\p{L}\p{M}\d]*(?:[-‐–/'’_][\p{L}\p{M}\d]+)*`;
const token = new RegExp(`(${symbol})|(${number})|(${word})|\\S`, 'gu');

/** Lower case without accents, so that "Adélie" and "adelie" are one word. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower)
    ? lower
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .replaceAll('’', "'")
    : lower;
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let match; (match = token.exec(text));) {
    const kind = match[1] ? 'symbol' : match[2] ? 'number' : match[3] ? 'word' : 'sign';
    tokens.push({ kind, text: match[0], lower: fold(match[0]) });
  }
  return tokens;
}

/** The tokens outside round and square brackets. */
export function withoutAsides(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.filter(({ text }) => {
    if (text === '(' || text === '[') depth++;
    else if (text === ')' || text === ']') depth = Math.max(0, depth - 1);
    else return depth === 0;
    return false;
  });
}

/** The runs of items between those that `divides` picks. */
export function splitAt<Item>(
  items: readonly Item[],
  divides: (item: Item, index: number) => boolean,
): Item[][] {
  const runs: Item[][] = [[]];
  items.forEach((item, index) => (divides(item, index) ? runs.push([]) : runs.at(-1)!.push(item)));
  return runs.filter((run) => run.length > 0);
}

const ending = new RegExp(`${symbol}|\\([^()]{0,200}\\)|([.!?]['"”’)]*)\\s+`, 'gu');
const abbreviation =
  /(?:^|[\s(])(?:e\.g|i\.e|al|vs|cf|ca|approx|figs?|eqs?|eqn|tab|sec|ref|no|dr|prof|st|mt|suppl?|resp|incl)$/i;

function endsSentence(text: string, stop: number, next: number): boolean {
  const before = text.slice(Math.max(0, stop - 8), stop);
  if (
    /^\p{Ll}+(?![\p{L}\d])(?![),:])/u.test(text.slice(next, next + 24)) &&
    /(?:^|\P{L})\p{L}{1,4}$/u.test(before)
  )
    return false;
  return !abbreviation.test(before) && !/\b[A-Z]\.[A-Z]$/.test(before);
}

/** A stop inside brackets, maths or code, or after an abbreviation such as "et al." or "E. coli", ends nothing. */
export function sentencesOf(text: string): Sentence[] {
  const sentences: Sentence[] = [];
  let from = 0;
  const close = (to: number): unknown => sentences.push({ text: text.slice(from, to), from, to });
  for (const match of text.matchAll(ending)) {
    const next = match.index + match[0].length;
    if (!match[1] || !endsSentence(text, match.index, next)) continue;
    close(match.index + match[1].length);
    from = next;
  }
  if (from < text.length) close(text.length);
  return sentences;
}

/** A set of the words in a list that spaces divide. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
