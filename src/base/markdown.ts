/** Text from data, made inert for Pandoc's Markdown and for CommonMark, on one line. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(
      /[\\`*[\]<>{}@$^~|]|(?<![\p{L}\d])_|_(?![\p{L}\d])|&(?=#?\w+;)|^#|(?<=-)-|(?<=\.\.)\./gu,
      '\\$&',
    );
}
