/** Markdown on one line, ending as a sentence does. */
export function asSentence(markdown: string): string {
  const text = markdown.replace(/\s*[\r\n]\s*/g, ' ').trim();
  return text === '' || /[.!?。！？…]["'”’)\]*_]*$/.test(text) ? text : `${text}.`;
}

const smallNumbers = 'Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve'.split(' ');

/** A sentence that would open with a figure opens with a word: "Two rows", or "In all, 40 rows". */
export function openWithWord(sentence: string): string {
  return sentence.replace(/^\d[\d,]*/, (count) => smallNumbers[Number(count)] ?? `In all, ${count}`);
}

/** A sentence without its full stop, to go on with a clause. */
export function asClause(markdown: string): string {
  return asSentence(markdown).replace(/\.([*_]*)$/, '$1');
}

/** Markdown as it reads, for places that take only text. */
export function plainText(markdown: string): string {
  return markdown
    .replace(/(?<!\\)\[((?:\\.|[^\]\\])*)\](\{[^}]*\}|\([^)]*\))/g, '$1')
    .replace(
      /\$[^$\s](?:[^$]*[^$\s])?\$|\\([^\w\s])|[*`]+|(?<![\p{L}\d])_+|_+(?![\p{L}\d])/gu,
      (match, escaped?: string) => (match.startsWith('$') ? match.slice(1, -1) : (escaped ?? '')),
    );
}
