/** Markdown on one line, ending as a sentence does. */
export function asSentence(markdown: string): string {
  const text = markdown.replace(/\s*[\r\n]\s*/g, ' ').trim();
  return text === '' || /[.!?。！？…]["'”’)\]*_]*$/.test(text) ? text : `${text}.`;
}

/** The same without its full stop, to go on with a clause. */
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
