import type { PhrasingContent, Text } from 'mdast';
import { text } from '../tree/build.js';

const signs: Record<string, string> = { '---': '—', '--': '–', '...': '…' };

function curled(words: string): string {
  return words
    .replace(/(?<=[\s([])"|^"(?=[\p{L}\d])/gu, '“')
    .replace(/(?<=[\s([“])'(?!\d\ds)|^'(?!s\b)(?=\p{L})/gu, '‘')
    .replaceAll('"', '”')
    .replaceAll("'", '’');
}

/**
 * What Pandoc makes of plain text: curled quotes, dashes, `H~2~O` and `x^2^`. The tree has lost the backslashes that
 * turn these off, so each is looked for in the text as `typed`.
 */
export function typeset({ value }: Text, typed: string): PhrasingContent[] {
  const punctuated = (words: string): string =>
    curled(words).replace(/---?|\.\.\./g, (sign) => (typed.includes(sign) ? signs[sign]! : sign));
  return value.split(/(\^[^\s^]+\^|~[^\s~]+~)/).map((piece, index) => {
    if (index % 2 === 0 || !typed.includes(piece)) return text(punctuated(piece));
    return {
      type: 'emphasis',
      data: { hName: piece[0] === '^' ? 'sup' : 'sub' },
      children: [text(piece.slice(1, -1))],
    };
  });
}
